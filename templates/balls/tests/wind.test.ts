import { createWorld, hashWorld, parseLevel, Recording, stepWorld, swept } from 'brickyard';
import { expect, test } from 'vitest';
import first from '../levels/first.json?level';
import { addBalls, blow, Input } from '../src/wind.ts';

test('a second of wind to the left speeds a ball that way', () => {
  const world = createWorld(parseLevel({ tiles: ['...'], balls: [{ x: 1.5, y: 0.5, direction: [0, 1] }], bat: false }));
  world.resource(Input).wind = -1;

  for (let step = 0; step < world.hz; step++) stepWorld(world, [blow]);

  expect(world.balls.vx[world.balls.entities[0]]).toBeCloseTo(-20);
});

test('in the first level, a ball breaks bricks', () => {
  const world = createWorld(first);
  const bricks = world.bricksLeft;

  for (let step = 0; step < 60 * world.hz; step++) stepWorld(world, [blow, swept]);

  expect(world.bricksLeft).toBeLessThan(bricks);
});

test('a rewind takes back a ball that was added', () => {
  const world = createWorld(first);
  const recording = new Recording(world, [addBalls, blow, swept], Input);
  const start = hashWorld(world);

  recording.step({ clicked: true, x: 3.5, y: 10.5 });
  expect(world.balls.count).toBe(2);
  recording.seek(0);

  expect(hashWorld(world)).toBe(start);
});
