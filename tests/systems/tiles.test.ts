import { matchers, scene, testCollision } from 'brickyard/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runUntil, start } from '../support.ts';

expect.extend(matchers);

const WALL = 10;
const ROOM = `
  #########
  #.......#
  #.......#
  #.......#
  #.......#
  #.......#
  #.......#
  #.......#
  #########`;

describe.each([
  ['midpoint', ['exact-distance']],
  ['swept', ['exact-distance', 'no-overlap']],
])('%s', (collision, guarantees) => {
  testCollision(test, collision, { guarantees });

  test.each([1, -1])('a brick that two balls reach in one step breaks once and scores once (side %i)', (side) => {
    const balls = [side, -side].map((from) => ({ x: 3.5 - 2 * from, y: 0.5, direction: [from, 0] }));
    const [one, two] = [1, 2].map((count) => scene('...1...', { collision, balls: balls.slice(0, count) }));
    for (const game of [one, two]) game.runUntil('break').runSteps(5);

    expect(two.history.map(({ type }) => type)).toEqual(['bounce', 'hit', 'break']);
    expect(two.score).toBeGreaterThan(0);
    expect(two.score).toBe(one.score);
  });

  test('a ball is freed from a tile that appears on top of it, wherever it is and however it flies', () => {
    const place = fc.constantFrom(3.8, 4, 4.001, 4.3, 4.5, 4.7, 4.999, 5, 5.2);
    const direction = fc.tuple(fc.integer({ min: -2, max: 2 }), fc.integer({ min: -2, max: 2 }));
    const ball = fc.record({
      x: place,
      y: place,
      direction: direction.filter(([x, y]) => x !== 0 || y !== 0),
      speed: fc.constantFrom(1, 14, 500),
      radius: fc.constantFrom(0.05, 0.3125, 0.49, 0.8),
    });
    const property = fc.property(ball, (ball) => {
      const game = scene(ROOM, { collision, ball });
      game.world.addTile(4, 4, WALL);
      game.runSteps(20);

      expect(game).toHaveKeptTheRules(guarantees.filter((name) => name === 'no-overlap'));
      expect(game).toHaveSpeed(ball.speed);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test.each([1, -1])('a ball that is buried beside a wall is freed on its own side of it (side %i)', (side) => {
    const field = ['...#...', '...#...', '...#...', '#######'];
    const game = scene(field, { collision, ball: { x: 3.5 - 0.85 * side, y: 1.5, direction: [side, 0.1] } });
    game.world.addTile(3 - side, 1, WALL);
    game.runSeconds(1);

    expect(game).toHaveStayedOutOfSolids();
    expect(Math.sign(3.5 - game.balls()[0].x)).toBe(side);
  });

  test.each([1, -1])('a tile that appears in space where a ball has been flying stops it (side %i)', (side) => {
    const game = scene(ROOM, { collision, ball: { x: 4.5, y: 4.5, direction: [side, 0], speed: 6 } }).runSteps(2);
    game.world.addTile(4 + side, 4, 3);
    game.runUntil('bounce');

    expect(game).toBeHeading([-side, 0]);
    expect(game).toHaveHitsLeft(4 + side, 4, 2);
  });

  test.each([1, -1])('a ball slides down a corridor exactly as wide as itself (side %i)', (side) => {
    const game = scene(['#o#', '#.#', '#.#', '#.#'], { collision, ball: { direction: [side, 1], radius: 0.5 } });
    game.runUntil('ball-lost');
    expect(game).toHaveKeptTheRules();
  });

  test('a ball that is wider than a cell passes no tile', () => {
    const balls = fc.record({
      radius: fc.constantFrom(0.25, 0.3125, 0.6),
      speed: fc.constantFrom(5, 50, 2000),
      direction: fc.tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: 1, max: 9 })),
    });
    const property = fc.property(balls, (ball) => {
      const game = scene(ROOM, { collision, cell: [0.5, 0.5], ball: { ...ball, x: 1.2, y: 1.2 } });
      game.world.addTile(4, 4, 9);
      expect(game.runSteps(60)).toHaveKeptTheRules(['no-overlap']);
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test('in a game, the brick that a ball grows waits until the ball has left its cell', () => {
    const ball = { x: 1.5, y: 1.5, direction: [0, -1], speed: 1 };
    const tiles = ['#G#', '#.#', '#.#', '#.#'];
    const game = start({ tiles, legend: { G: { kind: 'growing' } }, balls: [ball], bat: false }, { collision });

    expect(runUntil(game, 'grow')).toMatchObject({ column: 1, row: 1 });
    expect(game.balls()[0].y).toBeCloseTo(2 + 0.3125, 1);
  });
});

test('swept reflects off a corner as off the tangent there', () => {
  const ball = { x: 2 - 0.6 * 0.5, y: 4, direction: [0, -1], radius: 0.5 };
  const game = scene(['.....', '..#..', '.....', '.....', '.....'], { collision: 'swept', ball }).runUntil('bounce');
  // The normal is (-0.6, 0.8), and (0, -1) + 2 × 0.8 × that is (-0.96, 0.28).
  expect(game).toBeHeading([-0.96, 0.28]);
});

test.each([
  ['rightward', 1, false],
  ['leftward', -1, false],
  ['downward', 1, true],
  ['upward', -1, true],
])('swept bounces a ball that grazes the start of a wall %s, and lets it sink no further', (_way, side, isUpright) => {
  const turned = ([along, across]) => (isUpright ? [across, along] : [along, across]);
  const wall = '.#########.';
  const field = isUpright ? Array.from(wall, (cell) => `..${cell}`) : ['...........', '...........', wall];
  // It comes level with the wall's end a tenth of a billionth too deep: too little for the corner to count.
  const [x, y] = turned([5.5 - 5 * side, 1.75 - 0.5e-5 + 1e-10]);
  const ball = { x, y, direction: turned([side, 1e-5]), speed: 80, radius: 0.25 };
  const game = scene(field, { collision: 'swept', hz: 10, ball }).step();

  expect(game).toHaveKeptTheRules(['no-overlap', 'exact-distance']);
  expect(game).toBeHeading(turned([side, -1e-5]));
});

test('swept meets a tile once when a ball grazes it at the very depth that tells a touch from a hit', () => {
  const ball = { x: 1, y: 2.75, direction: [1, 1e-9], speed: 120, radius: 0.25 };
  const game = scene(['...', '...', '...', '.9.'], { collision: 'swept', hz: 60, cell: [2, 1], ball }).runSteps(2);
  expect(game).toHaveHitsLeft(1, 3, 8);
});

test.each([10, 30, 120, 1000])('off flat walls swept ends where the unfolded line does, at %i Hz', (hz) => {
  const ball = { x: 2, y: 3, direction: [3, 4], speed: 100, radius: 0.5 };
  // The centre has 6 units of room each way, from 1.5, so its path repeats every 12.
  const fold = (line) => 7.5 - Math.abs(((line - 1.5) % 12) - 6);
  expect(scene(ROOM, { collision: 'swept', hz, ball }).runSeconds(1.1)).toBeAt(fold(2 + 66), fold(3 + 88));
});
