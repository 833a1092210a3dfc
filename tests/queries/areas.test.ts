import { Ball, Body, ballsIn, bodiesIn, createGame, parseLevel, tilesIn } from 'brickyard';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyCell, anyTiles, outlinesOf, worldOf } from './support.ts';

const eighths = (min, max) => fc.integer({ min: min * 8, max: max * 8 }).map((count) => count / 8);
const centre = { x: eighths(-1, 6), y: eighths(-1, 5) };
const anyBox = fc.record({ ...centre, width: eighths(0.25, 3), height: eighths(0.25, 3) });
const anyCircle = fc.record({ ...centre, radius: eighths(0.125, 2) });
const cellsOf = (cells) => cells.map(({ column, row }) => [column, row]);

/** Clockwise. */
const cornersOf = ({ x, y, width, height }) =>
  [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([across, down]) => ({ x: x + (across * width) / 2, y: y + (down * height) / 2 }));
const edgesOf = (corners) =>
  corners
    .map((from, index) => [from, corners[(index + 1) % 4]])
    .filter(([from, to]) => from.x !== to.x || from.y !== to.y);
const isWithin = ([from, to], { x, y }) => (to.x - from.x) * (y - from.y) > (to.y - from.y) * (x - from.x);

/** By separating edges for a box, and by the distance to every edge for a point or a circle. */
function overlaps(area, corners) {
  if (area.width) {
    const reaches = (one, other) => edgesOf(one).every((edge) => other.some((corner) => isWithin(edge, corner)));
    return reaches(corners, cornersOf(area)) && reaches(cornersOf(area), corners);
  }
  const distances = edgesOf(corners).map(([from, to]) => {
    const [across, down] = [to.x - from.x, to.y - from.y];
    const along = ((area.x - from.x) * across + (area.y - from.y) * down) / (across ** 2 + down ** 2);
    const share = Math.min(Math.max(along, 0), 1);
    return Math.hypot(from.x + across * share - area.x, from.y + down * share - area.y);
  });
  return edgesOf(corners).every((edge) => isWithin(edge, area)) || Math.min(...distances) < (area.radius ?? 0) - 1e-12;
}

test('bodies and balls in an area are those that a plain search finds, oldest first', () => {
  const anyArea = fc.oneof(fc.record(centre), anyBox, anyCircle);
  fc.assert(
    fc.property(
      fc.array(anyBox, { minLength: 8 }),
      fc.array(anyCircle, { minLength: 8 }),
      anyArea,
      (boxes, circles, area) => {
        const world = worldOf(['.']);
        // Freed ids come back in another order.
        for (const entity of boxes.map(() => world.spawn(Body))) world.despawn(entity);
        const bodies = boxes.map((box) => world.spawn(Body, box));
        const balls = circles.map((circle) => world.spawn(Ball, circle));
        const meets = (ball) =>
          area.width
            ? overlaps(ball, cornersOf(area))
            : Math.hypot(ball.x - area.x, ball.y - area.y) < ball.radius + (area.radius ?? 0) - 1e-12;

        expect(bodiesIn(world, area)).toEqual(bodies.filter((_, index) => overlaps(area, cornersOf(boxes[index]))));
        expect(ballsIn(world, area)).toEqual(balls.filter((_, index) => meets(circles[index])));
      },
    ),
    { seed: 1, numRuns: 200 },
  );
});

test('solids and slopes in a box or a circle are those that a plain search finds, row by row', () => {
  fc.assert(
    fc.property(anyTiles, anyCell, fc.array(fc.oneof(anyBox, anyCircle), { minLength: 8 }), (tiles, cell, areas) => {
      const world = worldOf(tiles, cell);
      for (const area of areas) {
        const found = tilesIn(world, area).filter(({ tile }) => tile.shape === 'solid' || tile.shape === 'slope');
        expect(cellsOf(found)).toEqual(cellsOf(outlinesOf(world).filter(({ corners }) => overlaps(area, corners))));
      }
    }),
    { seed: 1, numRuns: 150 },
  );
});

test('a point is in one cell; typed and one-way tiles count, and the air above a slope does not', () => {
  const world = worldOf(['~-/.']);
  const at = (x, y) =>
    tilesIn(world, { x, y })
      .map(({ tile }) => tile.character)
      .join('');

  expect([at(0, 0), at(1, 0.5), at(2.2, 0.2), at(2.8, 0.8), at(3.5, 0.5), at(-0.1, 0.5), at(1e300, 0)]).toEqual([
    '~',
    '-',
    '',
    '/',
    '',
    '',
    '',
  ]);
  expect(tilesIn(world, { x: 0, y: 0, radius: Infinity })).toHaveLength(3);
});

test('to touch is not to overlap, at sizes that floats cannot hold', () => {
  const world = worldOf(['...', '...', '...', '###'], [0.3, 0.3]);
  const box = { x: 0.1 + 0.2, y: 0.9 - 0.05, width: 0.1, height: 0.1 };
  world.spawn(Body, { ...box, x: 0.4 });

  expect([tilesIn(world, box), bodiesIn(world, box)]).toEqual([[], []]);
});

test('a visitor may remove bodies, and ask questions of its own', () => {
  const world = worldOf(['#~#']);
  const [first, second, third] = [0, 1, 2].map((x) => world.spawn(Body, { x, y: 0, width: 1, height: 1 }));
  const area = { x: 1, y: 0, radius: 2 };
  const seen = [];
  bodiesIn(world, area, (body) => {
    seen.push(body, ...bodiesIn(world, { x: 50, y: 50 }));
    world.despawn(second);
  });
  tilesIn(world, area, ({ tile }) => seen.push(tile.character, ...ballsIn(world, { x: 50, y: 50, radius: 1 })));

  expect(seen).toEqual([first, third, '#', '~', '#']);
});

test('in Breakout, areas find the bricks and the balls', () => {
  const { world } = createGame(parseLevel({ tiles: ['.12.', '....'], balls: [{ x: 2, y: 1.5 }], bat: false }));
  const area = { x: 2, y: 1, radius: 0.5 };

  expect(tilesIn(world, area)).toMatchObject([
    { column: 1, hits: 1 },
    { column: 2, hits: 2 },
  ]);
  expect([ballsIn(world, area), bodiesIn(world, area)]).toEqual([world.balls.entities, []]);
});

test.each([
  [{ x: Number.NaN, y: 0 }, "An area's x must be a finite number"],
  [{ x: 0, y: 0, width: -1 }, "An area's width must be a number from 0"],
  [{ x: 0, y: 0, width: 1, radius: 1 }, 'not both'],
])('the area %o is refused', (area, words) => {
  for (const find of [bodiesIn, ballsIn, tilesIn]) expect(() => find(worldOf(['#']), area)).toThrow(words);
});
