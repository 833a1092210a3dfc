import { expect, test } from 'vitest';
import { fuzzMovingBricks } from './support.ts';

test('in 1,500 random rooms, no ball passes through, sticks in or is crushed by a moving brick', () => {
  for (let seed = 1000; seed < 2500; seed++) expect(fuzzMovingBricks(seed, 150), `seed ${seed}`).toBeUndefined();
}, 120_000);
