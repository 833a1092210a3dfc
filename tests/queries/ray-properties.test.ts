import { createGame, hasLineOfSight, parseLevel, Random, raycast } from 'brickyard';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { castQuickly } from '../../src/systems/queries/cast-quickly.ts';
import { castTiles } from '../../src/systems/queries/cast-tiles.ts';
import { Ray } from '../../src/systems/queries/ray.ts';
import { exactRay } from './exact-ray.ts';
import { anyCell, anyTiles, outlinesOf, worldOf } from './support.ts';

const RUNS = { seed: 1, numRuns: 150 };

/** Checks many rays in each of many worlds. `parts` are the fractions of a cell that their ends may lie on. */
function forRays(parts, check, cells = anyCell) {
  const property = fc.property(anyTiles, cells, fc.nat(), (tiles, cell, seed) => {
    const world = worldOf(tiles, cell);
    const random = new Random(seed);
    for (let count = 0; count < 40; count++) {
      const part = random.pick(parts);
      const place = (size) => (Math.floor(random.between(-1, 6) * part) / part) * size;
      const [from, to] = [0, 1].map(() => ({ x: place(cell[0]), y: place(cell[1]) }));
      if (random.chance(0.1)) to.x = from.x;
      else if (random.chance(0.12)) to.y = from.y;
      const fault = (from.x !== to.x || from.y !== to.y) && check(world, from, to);
      if (fault) throw new Error(`${fault}: ${JSON.stringify([from, to, raycast(world, from, to)])}`);
    }
  });
  fc.assert(property, RUNS);
}

const isNear = (one, other) => Math.abs(one - other) < 1e-9;

test.each([{}, { oneWay: true }])('a ray stops where an exact search says, with %o', (options) => {
  let hits = 0;
  forRays([1, 2, 4, 16], (world, from, to) => {
    const time = exactRay(world, from, to, options);
    const hit = raycast(world, from, to, options);
    if (hasLineOfSight(world, from, to, options) !== (time ?? 1) >= 1) return 'wrong sight';
    if (!hit || time === undefined) return (hit || time !== undefined) && `should stop at ${time}`;
    hits++;
    const [across, down] = [to.x - from.x, to.y - from.y];
    const isRight =
      isNear(hit.x, from.x + across * time) &&
      isNear(hit.y, from.y + down * time) &&
      isNear(hit.distance, Math.hypot(across, down) * time);
    return !isRight && `should stop at ${time}`;
  });
  expect(hits).toBeGreaterThan(2000);
});

test('a hit is on the tile that it names, with a unit normal that is turned to the ray', () => {
  forRays([1, 2, 4, 1e9], (world, from, to) => {
    const hit = raycast(world, from, to);
    if (!hit) return false;
    const outline = outlinesOf(world).find(({ column, row }) => column === hit.column && row === hit.row);
    if (!outline) return 'no tile';
    const [left, right, bottom] = outline.corners;
    const floor = left.y + ((right.y - left.y) * (hit.x - left.x)) / (right.x - left.x);
    if (hit.x < left.x || hit.x > right.x || hit.y > bottom.y || hit.y < floor - 1e-9) return 'not on the tile';
    if (hit.distance === 0) return false;
    if (!isNear(Math.hypot(hit.normalX, hit.normalY), 1)) return 'no unit normal';
    return hit.normalX * (to.x - from.x) + hit.normalY * (to.y - from.y) >= 0 && 'turned away';
  });
});

test('with sizes that floats cannot hold, sight is the same both ways, and a hit can see where its ray came from', () => {
  const check = (world, from, to) => {
    if (hasLineOfSight(world, from, to) !== hasLineOfSight(world, to, from)) return 'one way only';
    const hit = raycast(world, from, to);
    return hit?.distance > 0 && !hasLineOfSight(world, hit, from) && 'stuck in the surface';
  };
  forRays([1e9], check, fc.constantFrom([0.3, 0.7], [1.1, 1.1]));
});

test.each([
  ['tiles', ['...#', '..#.', '.#..', '#...']],
  ['slopes', ['.../', '../.', './..', '/...']],
])('no rounding lets sight through the joints of a diagonal of %s', (_, tiles) => {
  const random = new Random(1);
  let leaks = 0;
  for (const size of [1, 0.3, 0.7, 1.1]) {
    const world = worldOf(tiles, [size, size]);
    for (let count = 0; count < 3000; count++) {
      const joint = random.pick([1, 2, 3]);
      const [across, down] = [random.between(0.01, 2), random.between(0.01, 2)];
      const [from, to] = [-1, 1].map((way) => ({ x: joint * size + way * across, y: (4 - joint) * size + way * down }));
      if (hasLineOfSight(world, from, to) || hasLineOfSight(world, to, from)) leaks++;
    }
  }
  expect(leaks).toBe(0);
});

test('the quick cast answers most rays, and as the full one does, over long distances and at solid edges', () => {
  const random = new Random(1);
  const scatter = (columns, rows, chance) =>
    Array.from({ length: rows }, () =>
      Array.from({ length: columns }, () => (random.chance(chance) ? '#' : '.')).join(''),
    );
  const worlds = [
    worldOf(scatter(4096, 12, 0.001), [0.3, 0.7]),
    worldOf(scatter(150, 150, 0.01)),
    createGame(parseLevel({ tiles: scatter(20, 20, 0.1), cell: [2, 1] })).world,
  ];
  const ray = new Ray();
  const resultOf = (isHit) => (isHit ? [ray.x, ray.y].flatMap(({ at, cell, normal }) => [at, cell, normal]) : []);
  for (const { grid } of worlds) {
    let answered = 0;
    for (let count = 0; count < 3000; count++) {
      [ray.x.from, ray.x.to] = [0, 0.3].map((over) => random.between(-over, 1 + over) * grid.width);
      [ray.y.from, ray.y.to] = [0, 0.3].map((over) => random.between(-over, 1 + over) * grid.height);
      const isHit = castQuickly(grid, ray);
      if (isHit === undefined) continue;
      answered++;
      const [quick, full] = [resultOf(isHit), resultOf(castTiles(grid, ray))];
      if (quick.length !== full.length || !quick.every((value, index) => isNear(value, full[index])))
        expect(quick).toEqual(full);
    }
    expect(answered).toBeGreaterThan(1500);
  }
});
