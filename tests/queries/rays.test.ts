import * as brickyard from 'brickyard';
import { Body, createGame, hasLineOfSight, parseLevel, raycast, Solid } from 'brickyard';
import { describe, expect, test } from 'vitest';
import { digestRays, PINNED } from './ray-digest.ts';
import { worldOf } from './support.ts';

const point = ([x, y]) => ({ x, y });
const cast = (world, from, to, options) => raycast(world, point(from), point(to), options);
const near = (numbers) => numbers.map((value) => expect.closeTo(value, 9));
const placeOf = (hit) => hit && [hit.x, hit.y, hit.normalX, hit.normalY];
const HALF = Math.SQRT1_2;

test('a hit has its place, normal, distance and cell, in world units', () => {
  expect(cast(worldOf(['...#'], [2, 1]), [1.5, 0.5], [9, 0.5])).toStrictEqual({
    x: 6,
    y: 0.5,
    normalX: -1,
    normalY: 0,
    distance: 4.5,
    column: 3,
    row: 0,
  });
});

/** Tiles in a square of 3, a ray, and its hit as x, y and normal. */
const CASES = [
  ['along the top of a floor, it passes', '.../###/...', [-1, 1], [4, 1], undefined],
  ['along a floor, it stops at a wall', '..#/###/...', [0, 1], [4, 1], [2, 1, -1, 0]],
  ['along the seam of two tiles, it stops', '.#./.#./...', [0, 1], [3, 1], [1, 1, -1, 0]],
  ['along a line, it does not pass between diagonal tiles', '..#/.#./...', [0, 1], [3, 1], [2, 1, -1, 0]],
  ['along a line, it passes tiles on each side that do not touch', '..#/#../...', [-1, 1], [4, 1], undefined],
  ['it does not pass between diagonal tiles', '.#./#../...', [0.5, 0.5], [2, 2], [1, 1, -HALF, -HALF]],
  ['nor at a slant', '.../..#/.#.', [0.5, 1.5], [3.5, 2.5], [2, 2, -HALF, -HALF]],
  ['it grazes one corner', '.#./.../...', [0, 0], [3, 3], undefined],
  ['it meets a corner head on', '.../.#./...', [0, 0], [3, 3], [1, 1, -HALF, -HALF]],
  ['a seam in a wall is as flat as a face', '.#./.#./...', [0, 0], [3, 3], [1, 1, -1, 0]],
  ['from inside a solid, it hits at once', '.../.#./...', [1.5, 1.25], [9, 2], [1.5, 1.25, 0, 0]],
  ['from a seam inside solids, likewise', '##./##./...', [1, 1], [1, 9], [1, 1, 0, 0]],
  ['from a face, it leaves', '.../.#./...', [1, 1.5], [0, 1], undefined],
  ['from a face, it does not go in', '.../.#./...', [1, 1.5], [2, 1], [1, 1.5, -1, 0]],
  ['it hits a face that it ends on', '.../.#./...', [0, 1.5], [1, 1.5], [1, 1.5, -1, 0]],
  ['it stops short of a face', '.../.#./...', [0, 1.5], [0.999, 1.5], undefined],
  ['from outside the map, it hits', '#../.../...', [-7, 0.5], [9, 0.5], [0, 0.5, -1, 0]],
  ['outside the map, it misses', '###/###/###', [-7, 0.5], [1, -9], undefined],
  ['from very far away, it hits', '.../.#./...', [-1e300, 1.5], [1.7e308, 1.5], [1, 1.5, -1, 0]],
  ['from very far away at a slant, it hits', '.../.#./...', [-1e200, -5e199], [1.5, 1.5], [1, 1.25, -1, 0]],
  ['to very far away, it misses', '.../.#./...', [0.5, 0.5], [1e308, 1e307], undefined],
  ['with no length, it misses in the open', '.../.#./...', [0.5, 0.5], [0.5, 0.5], undefined],
  ['with no length, it misses on a face', '.../.#./...', [1, 1.5], [1, 1.5], undefined],
  ['with no length, it hits inside', '.../.##/...', [2, 1.5], [2, 1.5], [2, 1.5, 0, 0]],
];

describe.each([0, 1, 2, 3, 4, 5, 6, 7])('in mirror image %i', (image) => {
  const turn = ([x, y], side) => {
    const flipped = [image & 1 ? side - x : x, image & 2 ? side - y : y];
    return image & 4 ? flipped.toReversed() : flipped;
  };

  test.each(CASES)('%s', (_, drawing, from, to, wanted) => {
    const world = worldOf(['...', '...', '...']);
    for (const [index, cell] of drawing.replaceAll('/', '').split('').entries()) {
      world.grid.setTile(...turn([index % 3, Math.floor(index / 3)], 2), cell);
    }
    const hit = cast(world, turn(from, 3), turn(to, 3));

    expect(placeOf(hit)).toEqual(wanted && near([...turn(wanted, 3), ...turn(wanted.slice(2), 0)]));
    if (hit) expect([Number.isFinite(hit.distance), world.grid.isSolid(hit.column, hit.row)]).toEqual([true, true]);
  });
});

describe.each([1, -1])('slopes that rise by %i', (way) => {
  const world = worldOf(way > 0 ? ['./', '/.'] : ['L.', '.L']);
  const turn = ([x, y]) => [1 + (x - 1) * way, y];

  test.each([
    ['the floor from above', [0.25, 0], [0.25, 9], [0.25, 1.75, -HALF, -HALF]],
    ['the floor from the side', [-1, 1.5], [9, 1.5], [0.5, 1.5, -HALF, -HALF]],
    ['the joint from above', [1, 0], [1, 9], [1, 1, -HALF, -HALF]],
    ['the joint head on', [0, 0], [2, 2], [1, 1, -HALF, -HALF]],
    ['the back', [3, 1.5], [0, 1.5], [1, 1.5, 1, 0]],
    ['the underside', [0.5, 3], [0.5, 0], [0.5, 2, 0, 1]],
    ['nothing, along the floor', [0, 2], [2, 0], undefined],
    ['nothing, if it ends above the floor', [0.25, 0], [0.25, 1.7], undefined],
    ['the inside', [0.75, 1.75], [0, 0], [0.75, 1.75, 0, 0]],
  ])('a ray meets %s', (_, from, to, wanted) => {
    expect(placeOf(cast(world, turn(from), turn(to)))).toEqual(
      wanted && near([...turn(wanted), wanted[2] * way, wanted[3]]),
    );
  });
});

test('a one-way tile stops only a ray from above that asks for it', () => {
  const world = worldOf(['...', '.-~']);
  const oneWay = { oneWay: true };

  expect(cast(world, [1.5, 0], [1.5, 2])).toBeUndefined();
  expect(cast(world, [1.5, 0], [1.5, 2], oneWay)).toMatchObject({ y: 1, normalY: -1, column: 1, row: 1 });
  expect([cast(world, [1.5, 2], [1.5, 0], oneWay), cast(world, [0, 1.2], [3, 1.5], oneWay)]).toEqual([
    undefined,
    undefined,
  ]);
});

describe('solid bodies', () => {
  const world = worldOf(['.....#', '.....#']);
  const add = (x) => world.spawn(Body, { x, y: 1, width: 0.5, height: 1 });
  const [behindWall, far, door] = [add(8), add(4), add(2), add(1)];
  for (const body of [behindWall, far, door]) world.attach(body, Solid);
  const solidBodies = { solidBodies: true };

  test('stop only a ray that asks for it, and the nearest thing wins', () => {
    expect(cast(world, [0, 1], [9, 1]).x).toBe(5);
    expect(cast(world, [0, 1], [9, 1], solidBodies)).toEqual({
      x: 1.75,
      y: 1,
      normalX: -1,
      normalY: 0,
      distance: 1.75,
      column: 1,
      row: 1,
      entity: door,
    });
    expect(cast(world, [4.5, 1], [9, 1], solidBodies)).toEqual(cast(world, [4.5, 1], [9, 1]));
    expect(cast(world, [9, 1], [0, 1], solidBodies)).toMatchObject({ x: 8.25, normalX: 1, entity: behindWall });
    expect(placeOf(cast(world, [1.5, -0.5], [2.5, 1.5], solidBodies))).toEqual([2, 0.5, 0, -1]);
    expect(cast(world, [0, 1], [1.7, 1], solidBodies)).toBeUndefined();
  });

  test('stop a ray that grazes them, but not one that starts in them or leaves their face', () => {
    expect(cast(world, [0, 1.5], [9, 1.5], solidBodies).entity).toBe(door);
    expect([2, 2.25].map((x) => cast(world, [x, 1], [9, 1], solidBodies).entity)).toEqual([far, far]);
  });
});

test('a point on a surface can be seen, and one inside a tile cannot, even by itself', () => {
  const world = worldOf(['.#']);
  const sees = (from, to) => hasLineOfSight(world, { x: from, y: 0.5 }, { x: to, y: 0.5 });

  expect([sees(0, 1), sees(1, 0), sees(0, 0), sees(0, 1.1), sees(1.5, 1.5)]).toEqual([true, true, true, false, false]);
});

test('a reused hit is one object, with the same numbers', () => {
  const world = worldOf(['#.#']);
  const first = cast(world, [1.5, 0.5], [9, 0.5], { reuse: true });

  expect(cast(world, [1.5, 0.5], [0, 0.5], { reuse: true })).toBe(first);
  expect({ ...first }).toEqual(cast(world, [1.5, 0.5], [0, 0.5]));
});

test("in Breakout, rays meet bricks and the field's solid edges, and leave by the bottom", () => {
  const { world } = createGame(parseLevel({ tiles: ['.1..', '....'], bat: false }));
  const { height } = world.grid;

  expect(cast(world, [1.5, 1.5], [1.5, -5])).toMatchObject({ y: 1, normalY: 1, column: 1, row: 0 });
  expect(cast(world, [3, 1.5], [3, -1e300])).toMatchObject({ y: 0, normalY: 1, row: -1 });
  expect(cast(world, [2, 1.5], [1e9, 1.5])).toMatchObject({ x: 4, normalX: -1, column: 4, row: 1 });
  expect(cast(world, [2, 1], [2, 1e300])).toBeUndefined();
  expect(cast(world, [2, height + 0.5], [-2, height + 200.5])).toMatchObject({ x: 0, column: -1, row: height + 100 });
  expect(cast(world, [-7.5, -3.5], [2, 1.5])).toMatchObject({
    distance: 0,
    normalX: 0,
    normalY: 0,
    column: -8,
    row: -4,
  });
});

test('an end that is no point, or an unknown option, is refused by name', () => {
  const world = worldOf(['#']);

  expect(() => cast(world, [0, Number.NaN], [1, 1])).toThrow('from.y must be a finite number, not NaN');
  expect(() => cast(world, [0, 0], [Infinity, 1])).toThrow('to.x must be a finite number');
  expect(() => raycast(world, { x: 0, y: 0 })).toThrow('to must be a point');
  expect(() => cast(world, [0, 0], [1, 1], { oneway: true })).toThrow('did you mean "oneWay"');
});

test('rays have their pinned bits', () => {
  expect(digestRays(brickyard)).toBe(PINNED);
});
