import { expect, test } from 'vitest';
import { compareWithExactSearch, playAmongSlopes, sumOverSeeds } from './fuzz.ts';

test('boxes end where an exact search of every face says', () => {
  expect(sumOverSeeds(5000, compareWithExactSearch)).toBeGreaterThan(50_000);
});

test('among slopes and platforms, bodies overlap nothing, keep their speed and stay in their room', () => {
  expect(sumOverSeeds(3000, playAmongSlopes)).toBeGreaterThan(200_000);
});
