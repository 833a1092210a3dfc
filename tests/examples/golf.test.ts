import { hashWorld, restoreWorld, snapshotWorld } from 'brickyard';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HOLES } from '../../examples/golf/holes.ts';
import { createCourse, Play, placeOf, recordCourse, speedOf } from '../../examples/golf/rules.ts';

/** A way round, as degrees and power for each stroke of each hole. */
const ROUND = [
  [[330, 0.75]],
  [
    [12, 1],
    [24, 0.75],
  ],
  [
    [36, 0.75],
    [276, 0.75],
    [18, 0.75],
  ],
  [
    [0, 1],
    [318, 0.75],
    [0, 0.75],
  ],
  [
    [312, 1],
    [0, 0.25],
  ],
  [
    [6, 1],
    [24, 0.75],
    [180, 0.5],
  ],
];

const recordings = new WeakMap();
const recordingOf = (world) => recordings.get(world) ?? recordings.set(world, recordCourse(world)).get(world);
const putt = (world, angle, power) => recordingOf(world).step({ angle, power });

/** Returns the types of what happened on the way. */
function roll(world) {
  const types = [];
  for (let step = 0; step < 13 * world.hz && speedOf(world) > 0; step++) {
    recordingOf(world).step();
    types.push(...world.events.toArray().map(({ type }) => type));
  }
  return types;
}

function play(world, degrees, power) {
  putt(world, (degrees * Math.PI) / 180, power || 0.001);
  return roll(world);
}

const lane = (row) => createCourse({ rows: [`#${row}#`, '#'.repeat(row.length + 2)] });

test.each(HOLES.map((hole, index) => [hole.name, hole, ROUND[index]]))('%s can be done in par', (_, hole, strokes) => {
  const world = createCourse(hole);
  for (const stroke of strokes) play(world, ...stroke);
  expect(world.resource(Play).isSunk).toBe(1);
  expect(world.resource(Play).strokes).toBeLessThanOrEqual(hole.par);
});

test('any stroke comes to rest on dry ground within the course', () => {
  const strokes = fc.array(fc.tuple(fc.nat(359), fc.nat(10)), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(fc.constantFrom(...HOLES), strokes, (hole, given) => {
      const world = createCourse(hole);
      for (const [degrees, tenths] of given) {
        if (!world.resource(Play).isSunk) play(world, degrees, tenths / 10);
        const { x, y } = placeOf(world);
        expect(speedOf(world)).toBe(0);
        expect(hole.rows[Math.floor(y)][Math.floor(x)]).toMatch(/[^#~ ]/);
      }
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('sand stops a ball sooner than green', () => {
  const [green, sand] = [lane('T...........O'), lane('T:::::::::::O')];
  for (const world of [green, sand]) play(world, 0, 0.3);
  expect(placeOf(sand).x).toBeLessThan(placeOf(green).x / 2);
});

test('water costs a stroke, and the ball goes back', () => {
  const world = lane('T.~.O');
  expect(play(world, 0, 0.5)).toEqual(['splash']);
  expect([world.resource(Play).strokes, placeOf(world)]).toEqual([2, { x: 1.5, y: 0.5 }]);
});

test('a slow ball drops, and a fast one runs over the cup', () => {
  const row = `T.O${'.'.repeat(40)}`;
  expect([0.2, 1].map((power) => play(lane(row), 0, power))).toEqual([['sink'], []]);
});

test('a hole that is saved in mid-stroke ends the same', () => {
  const [world, resumed] = [createCourse(HOLES[4]), createCourse(HOLES[4])];
  putt(world, -0.3, 1);
  restoreWorld(resumed, snapshotWorld(world));
  expect(roll(resumed)).toEqual(roll(world));
  expect(hashWorld(resumed)).toBe(hashWorld(world));
});

test('an undo takes back a stroke and the crate that it broke, and a replay ends as the hole did', () => {
  const world = lane('T..1..O');
  const recording = recordingOf(world);
  expect(play(world, 0, 0.5)).toContain('break');
  const [end, hash] = [recording.position, hashWorld(world)];

  recording.seek(0);
  expect([world.resource(Play).strokes, placeOf(world).x, world.tileAt(4, 0)]).toEqual([0, 1.5, 1]);
  recording.seek(end);
  expect(hashWorld(world)).toBe(hash);
});
