import { createGame, parseLevel } from 'brickyard';
import { expect, test } from 'vitest';
import { DifficultyGauge } from '../../../src/breakout/check/difficulty.ts';

/** The ball falls straight onto the middle of the bat, which it meets after half a second. */
const LEVEL = parseLevel({
  tiles: ['1'.padEnd(40, '.')],
  bat: { x: 30, y: 12 },
  balls: [{ x: 30, y: 6.375, direction: [0, 1], speed: 10 }],
});

test.each([1, 3])('a return with no serve before it is judged from the start of its own game, of %i', (games) => {
  const gauge = new DifficultyGauge();
  for (let played = 0; played < games; played++) {
    const game = createGame(LEVEL);
    for (let step = 0; step < 200; step++) {
      game.step();
      gauge.watch(game.world);
    }
  }

  // Half of the time goes on reacting, so a game has 2.5 × 0.3 × 0.5² misses.
  expect(gauge.estimate(games)).toBe(2.4);
});
