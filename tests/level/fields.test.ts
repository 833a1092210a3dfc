import { createGame, inspectLevel, parseLevel } from 'brickyard';
import { describe, expect, test } from 'vitest';
import { problemsOf } from '../support.ts';

const ROWS = ['111111111111111', '...............'];
const parse = (rest) => parseLevel({ tiles: ROWS, ...rest });
const ball = (rest) => ({ balls: [{ x: 7, y: 8, ...rest }] });

describe('defaults', () => {
  test('rows alone make a whole level', () => {
    expect(parse()).toEqual({
      version: 1,
      name: '',
      author: '',
      hint: '',
      cell: [1, 1],
      tiles: ROWS,
      legend: {},
      balls: [],
      bat: { x: 7.5, y: 12, width: 4, speed: 30 },
      rules: { collision: 'midpoint', lives: 3, speed: 14, dropChance: 0.12 },
    });
  });

  test('a ball needs only its place', () => {
    expect(parse(ball()).balls).toEqual([{ x: 7, y: 8, direction: [1, -2], speed: 14, radius: 0.3125 }]);
  });

  test("the serve takes the first ball's speed, and a ball the serve's", () => {
    expect(parse(ball({ speed: 9 })).rules.speed).toBe(9);
    expect(parse({ ...ball(), rules: { speed: 20 } }).balls[0].speed).toBe(20);
  });

  test('a legend entry is a plain brick of one hit', () => {
    expect(parse({ legend: { X: {} } }).legend).toEqual({ X: { kind: 'plain', hits: 1 } });
  });

  test('with no bat there is one life', () => {
    expect(parse({ ...ball({ y: 1.5 }), bat: false, rules: { lives: 5 } }).rules.lives).toBe(1);
  });

  test('the bat is a third of a narrow field', () => {
    expect(parseLevel(['111111']).bat.width).toBe(2);
  });

  test.each([
    ['11 below the lowest tile, side walls aside', { tiles: ['#1#', '#.#', '#.#'] }, 12],
    ['near the end of rows that leave more room', { tiles: ['#1#', ...Array(29).fill('#.#')] }, 28.5],
    ['by the height of a cell', { cell: [1, 2] }, 13],
    ['just above a floor', { rules: { floor: 8 } }, 7.375],
  ])('the bat stands %s', (_, rest, y) => {
    expect(parse(rest).bat.y).toBe(y);
  });

  test('the field grows down to the bat and the floor', () => {
    expect(createGame(parse({ bat: { y: 40 } })).world.grid.rows).toBe(42);
    expect(createGame(parse({ ...ball(), bat: false, rules: { floor: 20 } })).world.grid.rows).toBe(21);
  });
});

test('every field is kept as it was written', () => {
  const file = {
    version: 1,
    name: 'Example',
    author: 'A',
    hint: 'Aim',
    cell: [2, 1],
    tiles: ['########', '#.12x9.#', '#..X🧱..#'],
    legend: {
      X: { kind: 'explosive', hits: 2, color: '#ff8800', drops: 'gun' },
      x: { kind: 'plain', hits: 3 },
      '🧱': { kind: 'wall', hits: 1 },
    },
    balls: [{ x: 4, y: 3.5, direction: [3, -4], speed: 10, radius: 0.25 }],
    bat: { x: 4, y: 12, width: 2.5, speed: 24 },
    rules: { collision: 'swept', lives: 5, floor: 13, speed: 9, dropChance: 0 },
  };
  const game = createGame(parseLevel({ $schema: 'any', ...file }));

  expect(game.level).toEqual(file);
  expect([3, 4, 5].map((column) => game.tileAt(column, 2))).toEqual([2, 10, 0]);
  expect(game.balls()).toEqual([{ x: 4, y: 3.5, vx: 6, vy: -8, radius: 0.25 }]);
});

test('a direction of any length keeps the speed', () => {
  for (const length of [5e-324, 1e-200, 1e9]) {
    expect(createGame(parse(ball({ direction: [0, -length] }))).balls()[0].vy).toBe(-14);
  }
});

test('a short colour is written out', () => {
  expect(parse({ legend: { X: { color: '#F80' } } }).legend.X.color).toBe('#ff8800');
});

test('the source is neither changed nor shared', () => {
  const source = { tiles: ['1'], cell: [2, 1], balls: [{ x: 1, y: 4, direction: [1, 1] }] };
  const before = structuredClone(source);
  const level = parseLevel(source);

  expect(source).toEqual(before);
  expect(level.cell).not.toBe(source.cell);
  expect(level.balls[0].direction).not.toBe(source.balls[0].direction);
});

describe('limits', () => {
  test.each([
    ['/tiles', (n) => ({ tiles: Array(n).fill('1') }), [1, 512], [0, 513]],
    ['/tiles/0', (n) => ({ tiles: ['1'.repeat(n)] }), [512], [513]],
    ['/tiles/0', (n) => ({ tiles: ['🧱'.repeat(n)], legend: { '🧱': {} } }), [512], [513]],
    ['/tiles/0', (n) => ({ tiles: [Array(n).fill(1)] }), [512], [513]],
    ['/tiles/0/0', (n) => ({ tiles: [[n]] }), [0, 10], [-1, 11, 1.5]],
    ['/cell/0', (n) => ({ cell: [n, 1] }), [0.25, 16], [0.24, 16.1]],
    ['/cell/1', (n) => ({ cell: [1, n] }), [0.25, 16], [0, 17]],
    ['/name', (n) => ({ name: 'n'.repeat(n) }), [200], [201]],
    ['/author', (n) => ({ author: 'n'.repeat(n) }), [200], [201]],
    ['/hint', (n) => ({ hint: 'n'.repeat(n) }), [400], [401]],
    ['/legend/X/hits', (hits) => ({ legend: { X: { hits } } }), [1, 9], [0, 10, 1.5]],
    ['/legend/X/color', (color) => ({ legend: { X: { color } } }), ['#abc'], ['red', '#abcd', '#abc"/>']],
    ['/balls', (n) => ({ balls: Array(n).fill({ x: 7, y: 8 }) }), [0, 100_000], [100_001]],
    ['/balls/0/speed', (speed) => ball({ speed }), [0.01, 10_000], [0, -1, 10_001, Number.NaN, 1 / 0]],
    ['/balls/0/radius', (radius) => ball({ radius }), [0.05, 4], [0.04, 4.1]],
    ['/balls/0/direction', (direction) => ball({ direction }), [[0, 1]], [[0, 0], [1], [1, 2, 3]]],
    ['/balls/0', (x) => ball({ x }), [1, 14], [-1, 15]],
    ['/bat', (bat) => ({ ...ball({ y: 1.5 }), bat }), [false, {}], [true, 3, { x: 16 }, { y: 0.5 }]],
    ['/bat/y', (y) => ({ bat: { y } }), [2, 534], [0, 535, 1e9]],
    ['/bat/width', (width) => ({ bat: { width } }), [0.1, 15], [0, 15.1]],
    ['/bat/speed', (speed) => ({ bat: { speed } }), [10_000], [0, 10_001]],
    ['/rules/lives', (lives) => ({ rules: { lives } }), [1, 99], [0, 100, 2.5]],
    ['/rules/floor', (floor) => ({ rules: { floor } }), [20, 534], [0, 535]],
    ['/rules/speed', (speed) => ({ rules: { speed } }), [10_000], [0, 10_001]],
    ['/rules/dropChance', (dropChance) => ({ rules: { dropChance } }), [0, 1], [-0.1, 1.1]],
    ['/rules/collision', (collision) => ({ rules: { collision } }), ['tutorial', 'midpoint', 'swept'], ['exact']],
    ['/version', (version) => ({ version }), [1], [0, 2]],
  ])('%s is taken up to its limits, and refused past them', (path, make, good, bad) => {
    const pathsOf = (value) => problemsOf({ tiles: ROWS, ...make(value) }).map((problem) => problem.path);

    for (const value of good) expect(pathsOf(value), JSON.stringify(value)).toEqual([]);
    for (const value of bad) expect(pathsOf(value), JSON.stringify(value)).toEqual([path]);
  });

  test('a file may be 16 MiB, and no more', () => {
    const text = '["1"]'.padEnd(16 * 1024 * 1024);

    expect(inspectLevel(text).level.tiles).toEqual(['1']);
    expect(problemsOf(`${text} `)[0].message).toContain('16 MiB');
  });
});
