import { Body, hashWorld, Recording } from 'brickyard';
import { expect, test } from 'vitest';
import first from '../maps/first.json?map';
import { createLevel, Input, Score, SYSTEMS } from '../src/rules.ts';

function hold(recording: Recording, input: Partial<typeof Input.initial>, seconds: number): void {
  for (let step = 0; step < seconds * recording.world.hz; step++) recording.step(input);
}

test('a held jump rises over three tiles', () => {
  const world = createLevel(first);
  const recording = new Recording(world, SYSTEMS, Input);
  const bodies = world.store(Body);
  const [player] = bodies.entities;
  hold(recording, {}, 0.1);
  const ground = bodies.y[player];

  hold(recording, { jump: 1 }, 0.38);

  expect(ground - bodies.y[player]).toBeCloseTo(3.25, 1);
});

test('the player runs over the hill to a coin, and a rewind puts it back', () => {
  const world = createLevel(first);
  const recording = new Recording(world, SYSTEMS, Input);
  const before = hashWorld(world);

  hold(recording, { move: 1 }, 3);
  expect(world.resource(Score).coins).toBe(1);
  recording.seek(0);

  expect(hashWorld(world)).toBe(before);
});
