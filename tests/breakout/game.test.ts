import { getAllEntities, hasComponent, query } from 'bitecs';
import { Ball, createGame, hitTile, parseLevel, swept, Tile } from 'brickyard';
import { describe, expect, test } from 'vitest';
import { run, runUntil, speedOf, start } from '../support.ts';

const EXAMPLE = {
  tiles: ['########', '#.1223.#', '#..XX..#', '#......#'],
  legend: { X: { hits: 2, color: '#ff8800' } },
  balls: [{ x: 4, y: 3.5, direction: [1, -1], speed: 12 }],
  bat: { x: 4, y: 12, width: 2.5, speed: 24 },
  rules: { lives: 3, dropChance: 0 },
};
const OPEN = { tiles: ['.'.repeat(20)], bat: { x: 10, y: 20, width: 4, speed: 24 } };
const dodge = (game) => ({ fire: true, target: game.balls()[0].x < 10 ? 20 : 0 });

test('a new game shows its level', () => {
  const game = start(EXAMPLE);
  expect([game.status, game.score, game.lives, game.events]).toEqual(['playing', 0, 3, []]);
  expect(game.bat()).toEqual({ x: 4, y: 12, width: 2.5, height: 0.625 });
  expect(game.balls()).toEqual([
    { x: 4, y: 3.5, vx: expect.closeTo(8.4853), vy: expect.closeTo(-8.4853), radius: 0.3125 },
  ]);
  const cells = [
    [0, 0],
    [2, 1],
    [5, 1],
    [3, 2],
    [1, 1],
    [-1, 5],
    [8, 5],
    [3, -1],
    [3, 99],
  ];
  expect(cells.map(([column, row]) => game.tileAt(column, row))).toEqual([10, 1, 3, 2, 0, 10, 10, 10, 0]);
});

test('balls and tiles are bitECS entities', () => {
  const { world } = start(EXAMPLE);
  expect([query(world, [Ball]).length, query(world, [Tile]).length]).toEqual([1, 20]);
  expect(getAllEntities(world).length).toBe(22);
  expect(hasComponent(world, world.grid.entityAt(2, 1), Tile)).toBe(true);
});

describe('the bat', () => {
  test('moves at its speed by the keys, and at once to a target, which wins', () => {
    const game = start(OPEN);
    run(game, 10, { move: -0.5 });
    expect(game.bat().x).toBeCloseTo(9);
    game.step({ move: -1, target: 15.25 });
    expect(game.bat().x).toBe(15.25);
  });

  test('stops at the edges, and at walls in its row', () => {
    const game = start({ tiles: ['..........', '..........', '..#....#..'], bat: { x: 5, y: 2.5, width: 2 } });
    expect([-50, 50].map((target) => (game.step({ target }), game.bat().x))).toEqual([4, 6]);
    const open = start(OPEN);
    expect([-50, 50].map((target) => (open.step({ target }), open.bat().x))).toEqual([2, 18]);
  });

  test('carries a ball with no velocity until the serve', () => {
    const game = start(OPEN);
    run(game, 500, { target: 5 });
    expect(game.balls()).toEqual([{ x: 5.5, y: 19.375, vx: 0, vy: 0, radius: 0.3125 }]);
    expect(game.world.playTime).toBe(0);
    game.step({ fire: true });
    expect(game.balls()[0].vy).toBeLessThan(0);
    expect(speedOf(game.balls()[0])).toBeCloseTo(14);
  });
});

describe('the end of a game', () => {
  test('each lost ball costs a life, and the last loses the level', () => {
    const game = start(OPEN);
    runUntil(game, 'life-lost', dodge);
    expect([game.lives, game.status, speedOf(game.balls()[0])]).toEqual([2, 'playing', 0]);
    runUntil(game, 'lost', dodge);
    expect([game.lives, game.status, game.balls()]).toEqual([0, 'lost', []]);
  });

  test('a life is lost only with the last ball', () => {
    const game = start({
      ...OPEN,
      balls: [
        { x: 1, y: 19, direction: [0, 1] },
        { x: 19, y: 5, direction: [0, 1] },
      ],
    });
    runUntil(game, 'ball-lost');
    expect([game.lives, game.balls().map(({ x }) => x)]).toEqual([3, [19]]);
  });

  test('the last brick wins it, and then a step does nothing', () => {
    const game = start({ tiles: ['.1.', '...', '...'], balls: [{ x: 1.5, y: 2.5, direction: [0, -1] }], bat: false });
    runUntil(game, 'won');
    const hash = game.hash();
    game.step();
    expect([game.status, game.score, game.hash(), game.events]).toEqual(['won', 50, hash, []]);
  });

  test('a level with no bricks is never won', () => {
    const game = start({ tiles: ['#..'], balls: [{ x: 1.5, y: 2 }], bat: false, rules: { floor: 5 } });
    run(game, 2000);
    expect(game.status).toBe('playing');
  });
});

describe('what is out of range', () => {
  const NaN_ = Number.NaN;
  test.each([
    { hz: 9 },
    { hz: 1001 },
    { hz: NaN_ },
    { hz: '60' },
    { seed: NaN_ },
    { seed: 0.5 },
    { collision: 'none' },
    { difficulty: 'x' },
    { lives: 0 },
  ])('the option %o throws', (options) =>
    expect(() => start(EXAMPLE, options)).toThrow(new RegExp(`^${Object.keys(options)[0]} must be`)),
  );

  test.each([{ move: 2 }, { move: NaN_ }, { move: '1' }, { target: NaN_ }, { target: 1 / 0 }, { fire: 1 }, null])(
    'the input %o throws and changes nothing',
    (input) => {
      const game = start(EXAMPLE);
      const hash = game.hash();
      expect(() => game.step(input)).toThrow(RangeError);
      expect(game.hash()).toBe(hash);
    },
  );
});

test('games of one level run side by side, and leave it as it was', () => {
  const level = parseLevel(EXAMPLE);
  const before = structuredClone(level);
  const [played, idle] = [createGame(level), createGame(level)];
  run(played, 600);
  expect(played.score).toBeGreaterThan(0);
  expect([level, played.level, idle.hash()]).toEqual([before, before, createGame(level).hash()]);
});

describe("a user's own collision system", () => {
  test('is called once a step, and can wrap one of ours', () => {
    let calls = 0;
    const wrapped = start(EXAMPLE, { collision: (world) => swept(world, calls++) });
    const plain = start(EXAMPLE, { collision: 'swept' });
    for (const game of [wrapped, plain]) run(game, 400);
    expect([calls, wrapped.hash()]).toEqual([400, plain.hash()]);
  });

  test('takes a hit point at once when it reports a contact', () => {
    const seen = [];
    function collision(world) {
      hitTile(world, world.balls.entities[0], { column: 5, row: 1, normalX: 0, normalY: 1 });
      seen.push(world.tileAt(5, 1));
    }
    run(start(EXAMPLE, { collision }), 3);
    expect(seen).toEqual([2, 1, 0]);
  });
});

test('a difficulty scales the ball, the bat and the lives', () => {
  const figures = ['easy', 'normal', 'hard'].map((difficulty) => {
    const game = start(EXAMPLE, { difficulty });
    return [speedOf(game.balls()[0]).toFixed(1), game.bat().width, game.lives];
  });
  expect(figures).toEqual([
    ['9.6', 3.125, 5],
    ['12.0', 2.5, 3],
    ['15.0', 2.125, 3],
  ]);
});
