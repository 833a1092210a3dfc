import {
  Body,
  bodiesIn,
  createTileWorld,
  detectOverlaps,
  moveBodies,
  parseMap,
  restoreWorld,
  Sensor,
  snapshotWorld,
  stepWorld,
  tilesIn,
} from 'brickyard';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { faultsOf } from './support.ts';

const mapOf = (area, shape = 'none') =>
  parseMap({ cell: [2, 4], tiles: ['..', '.^'], legend: { '^': { shape, type: 'spikes', area } } });
/** In the world, from 2.5 to 3.5 across and from 7 to 8 down. */
const AREA = [0.25, 0.75, 0.5, 0.25];

function addSensor(world, box) {
  world.attach(world.spawn(Body, box), Sensor, { mask: 1 });
}

function step(world) {
  stepWorld(world, [moveBodies, detectOverlaps]);
  return [...world.events].map(({ type }) => type);
}

test('a body enters and leaves a tile at the edges of its area', () => {
  const world = createTileWorld(mapOf(AREA), { hz: 64 });
  addSensor(world, { x: 3, y: 5.5, width: 1, height: 1, vy: 64 });
  expect([1, 2, 3].map(() => step(world))).toEqual([[], ['enter'], ['leave']]);
});

test('sensors and tilesIn find an area wherever a body of its size is found', () => {
  const quarters = (min, max) => fc.integer({ min: min * 4, max: max * 4 }).map((count) => count / 4);
  const size = quarters(0.25, 2);
  fc.assert(
    fc.property(quarters(1, 5), quarters(5, 9), size, size, (x, y, width, height) => {
      const world = createTileWorld(mapOf(AREA));
      const box = { x, y, width, height };
      world.spawn(Body, { x: 3, y: 7.5, width: 1, height: 1 });
      for (const area of [box, { x, y, radius: width }])
        expect(tilesIn(world, area)).toHaveLength(bodiesIn(world, area).length);
      addSensor(world, box);
      expect(step(world)).toHaveLength(tilesIn(world, box).length);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("a point on an area's left or top edge is in it, as with a cell", () => {
  const world = createTileWorld(mapOf(AREA));
  const countAt = (x, y) => tilesIn(world, { x, y }).length;
  expect([countAt(2.5, 7), countAt(3.5, 7), countAt(3, 6.9)]).toEqual([1, 0, 0]);
});

test('a snapshot does not fit a map with another area', () => {
  const snapshot = snapshotWorld(createTileWorld(mapOf(AREA)));
  restoreWorld(createTileWorld(mapOf(AREA)), snapshot);
  expect(() => restoreWorld(createTileWorld(mapOf(undefined)), snapshot)).toThrow();
});

test.each([
  [[0, 0, 1], 'none', 'four numbers'],
  [[0, 0, 0, 1], 'none', 'from 0.01 to 1'],
  [[0, 0.6, 1, 1], 'none', 'leaves its cell'],
  [[0.6, 0, 1, 1], 'none', 'leaves its cell'],
  [AREA, 'solid', 'only a tile with "shape": "none"'],
])('the area %j with the shape %s is refused', (area, shape, words) => {
  expect(faultsOf(() => mapOf(area, shape))).toEqual([expect.stringContaining(words)]);
});
