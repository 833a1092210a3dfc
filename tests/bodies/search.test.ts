import { expect, test } from 'vitest';
import { compareWithExactSearch, playAmongSlopes, sumOverSeeds } from './fuzz.ts';

test('boxes end where an exact search of every face says', () => {
  expect(sumOverSeeds(100, compareWithExactSearch)).toBeGreaterThan(1000);
});

test('among slopes and platforms, bodies overlap nothing, keep their speed and stay in their room', () => {
  expect(sumOverSeeds(40, playAmongSlopes)).toBeGreaterThan(3000);
});
