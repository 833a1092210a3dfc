import {
  bounceOffBat,
  createWorld,
  damageTile,
  Held,
  loseBalls,
  midpoint,
  parseLevel,
  stepWorld,
  swept,
  Tile,
  tutorial,
} from 'brickyard';
import { expect, test } from 'vitest';

const dropAt = (x) =>
  createWorld(
    parseLevel({ tiles: ['........'], bat: { x: 4, y: 6, width: 2 }, balls: [{ x, y: 4, direction: [0, 1] }] }),
  );

function eventsOf(world, systems, steps = 60) {
  return Array.from({ length: steps }).flatMap(() => {
    stepWorld(world, systems);
    return world.events.toArray().map(({ type }) => type);
  });
}

test.each([tutorial, midpoint, swept])('with $name, a ball meets the bat once, or misses it and is lost', (collide) => {
  const systems = [collide, bounceOffBat, loseBalls];

  expect(eventsOf(dropAt(4), systems, 40)).toEqual(['bat']);
  expect(eventsOf(dropAt(1), systems)).toEqual(['ball-lost']);
});

test('a ball that a sticky bat caught flies again once it is released', () => {
  const world = dropAt(4);
  const [ball] = world.balls.entities;
  world.bats.sticky[world.bats.entities[0]] = 1;
  eventsOf(world, [swept]);
  const caughtAt = world.balls.y[ball];
  expect(world.held.has(ball)).toBe(true);

  world.detach(ball, Held);
  world.balls.vy[ball] = -2;
  eventsOf(world, [swept]);

  expect(world.balls.y[ball]).toBeCloseTo(caughtAt - 1);
});

test('damageTile takes hits from a brick, and none from a wall or an empty cell', () => {
  const world = createWorld(parseLevel({ tiles: ['32#.'], bat: false }));
  for (const column of [0, 1, 2, 3]) damageTile(world, world.grid.entityAt(column, 0), 2);

  expect([0, 1, 2, 3].map((column) => world.tileAt(column, 0))).toEqual([1, 0, 10, 0]);
  expect(world.events.toArray().map(({ type, column }) => `${type} ${column}`)).toEqual(['hit 0', 'hit 1', 'break 1']);
  expect([world.bricksLeft, world.grid.isSolid(1, 0)]).toEqual([1, false]);
  for (const points of [0, -1, 0.5, Number.NaN]) {
    expect(() => damageTile(world, world.grid.entityAt(0, 0), points)).toThrow(/^points must be a whole number/);
  }
});

test('a tile cannot be spawned past the grid', () => {
  const world = dropAt(4);

  expect(() => world.spawn(Tile, { column: 1, row: 0, hits: 1, style: 1 })).toThrow('use world.addTile');
  expect(world.tiles.count).toBe(0);
});
