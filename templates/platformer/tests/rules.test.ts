import { Body, hashWorld, Recording } from 'brickyard';
import { expect, test } from 'vitest';
import first from '../maps/first.json?map';
import { createLevel, Input, Score, SYSTEMS } from '../src/rules.ts';

function start() {
  const world = createLevel(first);
  const recording = new Recording(world, SYSTEMS, Input);
  const hold = (input: Partial<typeof Input.initial>, seconds: number): void => {
    for (let step = 0; step < seconds * world.hz; step++) recording.step(input);
  };
  const bodies = world.store(Body);
  return { world, recording, hold, bodies, player: bodies.entities[0] };
}

test('a held jump rises over three tiles', () => {
  const { hold, bodies, player } = start();
  hold({}, 0.1);
  const ground = bodies.y[player];

  hold({ jump: 1 }, 0.38);

  expect(ground - bodies.y[player]).toBeCloseTo(3.25, 1);
});

test('the player runs over the hill to a coin, and a rewind puts it back', () => {
  const { world, recording, hold } = start();
  const before = hashWorld(world);

  hold({ move: 1 }, 3);
  expect(world.resource(Score).coins).toBe(1);
  recording.seek(0);

  expect(hashWorld(world)).toBe(before);
});
