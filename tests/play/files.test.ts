import { expect, test } from 'vitest';
import { fileNameOf } from '../../src/play/files.ts';

test.each([
  ['Two Kites!', 'two-kites'],
  ['../../up', 'up'],
  ['नमस्ते दुनिया', 'नमस्ते-दुनिया'],
  ['?!', 'level'],
  ['a'.repeat(200), 'a'.repeat(60)],
])("a level's name becomes part of a file's: %s", (name, expected) => {
  expect(fileNameOf(name)).toBe(expected);
});
