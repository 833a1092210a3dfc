import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { PICTURES, tutorialFaults } from './tutorial-faults.ts';

const docs = new URL('../docs/', import.meta.url);
const files = tutorialFaults();

rmSync(new URL(PICTURES, docs), { recursive: true, force: true });
mkdirSync(new URL(PICTURES, docs));
for (const [path, text] of files) writeFileSync(new URL(path, docs), text);
