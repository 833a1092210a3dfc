import { expect, test } from 'vitest';
import { mutantsOf, withLoopGuards } from '../../scripts/mutate/mutants.ts';

const BUNDLE = `const outside = 1 + 1;
// src/a.ts
function half(x) { if (x < 0) return 0; return x / 2; }
function spare(x) { return -x; }
`;

test('each mutant has a name of its own and one change, in the files and declarations that were asked for', () => {
  const mutants = mutantsOf(BUNDLE, ['spare']);
  expect(mutants.map(({ name }) => name.replace('a.ts half: ', ''))).toEqual([
    'x < 0 → false',
    'x < 0 → x >= 0',
    '0 → 1',
    '0 → 1 (2)',
    'x / 2 → x * 2',
    '2 → 3',
  ]);
  expect(mutants[4].code).toBe(BUNDLE.replace('x / 2', 'x * 2'));
});

test('every test of a loop is counted', () => {
  expect(withLoopGuards('for (; a; ) while (b) c;')).toBe('for (; countLoop(), a; ) while (countLoop(), b) c;');
  expect(withLoopGuards('for (;;) c;')).toBe('for (;;) if (countLoop(), true) c;');
});
