import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PICTURES, tutorialFaults } from '../../scripts/tutorial-faults.ts';
import { readProjectFile } from '../support.ts';

test("the page of the tutorial's faults is current; if not, run: npx tsx scripts/write-tutorial-faults.ts", () => {
  const pictures = readdirSync(new URL(`../../docs/${PICTURES}`, import.meta.url)).map((name) => `${PICTURES}/${name}`);
  const stored = ['tutorial-faults.md', ...pictures].map((path) => [path, readProjectFile(`docs/${path}`).toString()]);
  expect(Object.fromEntries(stored)).toEqual(Object.fromEntries(tutorialFaults()));
});
