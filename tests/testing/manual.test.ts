import { checkCollision, fuzzCollision } from 'brickyard/testing';
import { expect, test } from 'vitest';
import { readProjectFile } from '../support.ts';

const [message, printed] = Array.from(
  readProjectFile('docs/testing.md')
    .toString()
    .matchAll(/```text\n(.*?)\n```/gs),
  ([, text]) => text,
);

test("the manual's failure is one that the suite really gives", () => {
  expect(checkCollision('tutorial').map(({ reason }) => reason)).toContain(message);
});

test("the manual's shrunken test is one that the fuzzer really prints", () => {
  expect(fuzzCollision('tutorial', { seed: 3 }).test).toBe(printed);
});
