import { Body, moveBodies, Random } from 'brickyard';
import { expect, test } from 'vitest';
import { moveBody } from '../../src/systems/bodies/move-body.ts';
import { surroundingsOf } from '../../src/systems/bodies/surroundings.ts';
import { addBody, run, worldOf } from './support.ts';

function sweepEveryBody(world) {
  for (const entity of world.store(Body).entities) moveBody(surroundingsOf(world), entity);
}

/** Each body's state and the events, step by step, as it wanders through a maze. */
function wander(seed, mover) {
  const random = new Random(seed);
  const cell = random.pick([
    [1, 1],
    [16, 8],
    [0.3, 0.7],
  ]);
  const kinds = (seed % 3 ? '.......##-' : '..............####--/').split('');
  const tiles = Array.from({ length: 12 }, () => Array.from({ length: 12 }, () => random.pick(kinds)).join(''));
  const world = worldOf(tiles, { cell, hz: 64 });
  // Round numbers give exact ties, such as a diagonal move at the point of a corner.
  const between = (least, most) =>
    seed % 2 ? random.between(least, most) : Math.round(random.between(least, most) * 4) / 4;
  const bodies = Array.from({ length: 12 }, () => {
    const [x, y] = cell.map((size) => between(2, 10) * size);
    const [width, height] = cell.map((size) => between(0.15, random.pick([1, 1, 2.5])) * size);
    return addBody(world, { x, y, width, height, dropThrough: Number(random.chance(0.2)) });
  });
  return Array.from({ length: 12 }, () => {
    const velocities = bodies.map(() => cell.map((size) => between(-0.9, 0.9) * size * 64));
    const steer = () => bodies.forEach((body, index) => void ([body.vx, body.vy] = velocities[index]));
    const events = run(world, 3, steer, [mover]).map((event) => ({ ...event, x: round(event.x), y: round(event.y) }));
    // A body that reaches two tiles at one instant may report either of them, in either order.
    if (seed % 2 === 0) {
      for (const event of events) Object.assign(event, { column: 0, row: 0 });
      events.sort((one, other) => one.entity - other.entity || one.side - other.side);
    }
    return { bodies: bodies.map((body) => ({ ...body, x: round(body.x), y: round(body.y) })), events };
  });
}

const round = (value) => Math.round(value * 1e6 + 0.123) / 1e6 + 0;

test('a short move ends where the sweep would end it, with the same events', () => {
  let contacts = 0;
  for (let seed = 1; seed <= 60; seed++) {
    const steps = wander(seed, moveBodies);
    const swept = wander(seed, sweepEveryBody);
    steps.forEach((step, index) => {
      if (JSON.stringify(step) !== JSON.stringify(swept[index])) expect(step, `seed ${seed}`).toEqual(swept[index]);
    });
    contacts += steps.flatMap((step) => step.events).length;
  }
  expect(contacts).toBeGreaterThan(3000);
});
