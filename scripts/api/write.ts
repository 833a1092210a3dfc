import { writeWhole } from '../../src/node/write-file.ts';
import { makeReference } from './reference.ts';

for (const [path, text] of Object.entries(makeReference().pages)) writeWhole(path, text);
