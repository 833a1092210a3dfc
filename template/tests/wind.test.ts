import { createWorld, parseLevel, stepWorld, swept } from 'brickyard';
import { expect, test } from 'vitest';
import first from '../levels/first.json?level';
import { blow, Wind } from '../src/wind.ts';

test('a second of wind changes the speed of a ball by its force', () => {
  const world = createWorld(parseLevel({ tiles: ['...'], balls: [{ x: 1.5, y: 0.5, direction: [0, 1] }], bat: false }));
  world.resource(Wind).force = -4;

  for (let step = 0; step < world.hz; step++) stepWorld(world, [blow]);

  expect(world.balls.vx[world.balls.entities[0]]).toBeCloseTo(-4);
});

test('in the first level, a ball breaks bricks', () => {
  const world = createWorld(first);
  const bricks = world.bricksLeft;

  for (let step = 0; step < 60 * world.hz; step++) stepWorld(world, [blow, swept]);

  expect(world.bricksLeft).toBeLessThan(bricks);
});
