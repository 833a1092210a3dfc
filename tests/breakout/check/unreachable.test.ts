import { createGame, parseLevel } from 'brickyard';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findUnreachable } from '../../../src/breakout/check/unreachable.ts';

const legend = { A: { kind: 'armoured' }, X: { kind: 'explosive' }, G: { kind: 'growing' }, W: { kind: 'wall' } };

const rowsOf = (picture) => picture.trim().split(/\s+/);
const find = (picture, rest) =>
  findUnreachable(parseLevel({ tiles: rowsOf(picture), legend, ...rest })).map(({ column, row }) => [column, row]);

/** No bat, and one ball in open space below the picture. */
function ballAlone(picture, radius = 0.3125, rest = {}) {
  const { collision = 'midpoint', cell = [1, 1] } = rest;
  const [x, y] = [(rowsOf(picture)[0].length * cell[0]) / 2, rowsOf(picture).length * cell[1] + 3];
  return find(picture, { cell, bat: false, balls: [{ x, y, radius }], rules: { collision, floor: y + 3 } });
}

test('bricks in a sealed room are named, whatever its walls are made of', () => {
  expect(find('.#11W.1  .#WW#..')).toEqual([
    [2, 0],
    [3, 0],
  ]);
});

test('bricks in a doorway open the way', () => {
  expect(ballAlone('#1..1#  ###9##')).toEqual([]);
});

test('a ball that starts in a sealed room reaches what is in it', () => {
  expect(find('#1..#  #####', { balls: [{ x: 3, y: 0.5 }] })).toEqual([]);
});

test('with no ball and no bat, nothing is reached', () => {
  expect(find('1', { bat: false })).toEqual([[0, 0]]);
});

test('a floor keeps the ball from the bricks below it', () => {
  const rest = { bat: false, balls: [{ x: 1, y: 0.5 }], rules: { floor: 2 } };
  expect(find('..  ..  1.  1.', rest)).toEqual([[0, 3]]);
});

describe.each(['midpoint', 'swept'])('with %s collisions', (collision) => {
  test('no ball passes between two walls that touch at a corner', () => {
    expect(ballAlone('.#1#..  ..#...', 0.05, { collision })).toEqual([[2, 0]]);
    expect(ballAlone('#1.#..  #.#...  ##....', 0.3125, { collision })).toEqual([[1, 0]]);
  });

  test.each([
    ['a door of one cell', '...1...  .......  .......  ###.###', 0.5],
    ['a door of two cells', '...1....  ........  ........  ........  ###..###', 1],
    ['a slanting gap', '...1....  ........  ........  ###.....  ........  ....####', Math.SQRT1_2],
    ['a longer slanting gap', '...1....  ........  ........  ###.....  ........  .....###', Math.sqrt(5) / 2],
  ])('%s lets through a ball of its own width, and none wider', (_, picture, radius) => {
    expect(ballAlone(picture, radius, { collision })).toEqual([]);
    expect(ballAlone(picture, radius + 0.001, { collision })).toEqual([[3, 0]]);
  });

  test("small cells make a door too narrow for the usual ball, and wide ones don't", () => {
    const picture = '...1...  .......  .......  ###.###';
    expect(ballAlone(picture, 0.3125, { collision, cell: [0.5, 0.5] })).toEqual([[3, 0]]);
    expect(ballAlone(picture, 0.3125, { collision, cell: [1, 0.5] })).toEqual([]);
  });
});

test('a big ball hits a brick that is flush with the wall, but not one that is set back', () => {
  expect(ballAlone('####1#  #1##.#', 0.8)).toEqual([[4, 0]]);
});

test('a small ball that is shut away does not help a big one through a door', () => {
  const balls = [
    { x: 3, y: 7, radius: 0.8 },
    { x: 6.5, y: 0.5 },
  ];
  expect(find('..1..#.  .....##  .......  ###.###', { bat: false, balls, rules: { floor: 9 } })).toEqual([[2, 0]]);
});

test('the gun, a gift on any level with a bat, shoots straight through a gap that the ball cannot pass', () => {
  const rest = { balls: [{ x: 4, y: 8, radius: 0.8 }], rules: { dropChance: 0 } };
  expect(find('1..1....  ........  ........  ###.####', rest)).toEqual([[0, 0]]);
});

test('armour gives way to the piercing ball that a bat can catch, and is a wall without one', () => {
  expect(find('A1A  AAA', { rules: { dropChance: 0 } })).toEqual([]);
  expect(ballAlone('A1A  AAA')).toEqual([[1, 0]]);
});

test('armour that is out of reach is no fault', () => {
  expect(find('#A#1  ###.')).toEqual([]);
});

test('a blast crosses a corner and runs down a chain, but not through a wall', () => {
  expect(ballAlone('1###1#  #X####  ##X###  ###X##')).toEqual([[4, 0]]);
  expect(ballAlone('#X#  ###')).toEqual([[1, 0]]);
});

test('an explosive ball reaches one brick across a corner, and no further', () => {
  expect(find('1###  #1##  ##1#')).toEqual([[0, 0]]);
  expect(ballAlone('#1##  ##1#')).toEqual([[1, 0]]);
});

test('a brick that grows gives an explosive ball something to hit', () => {
  expect(find('1###  #.G#')).toEqual([]);
  expect(find('1###  #.1#')).toEqual([[0, 0]]);
});

test('under tutorial collisions, which tunnel, nothing is called unreachable', () => {
  expect(find('#1#  ###', { rules: { collision: 'tutorial' } })).toEqual([]);
});

test('no brick that is called unreachable is ever hit, in random mazes with every weapon', () => {
  const row = fc.string({ unit: fc.constantFrom(...'....####111XGA'.split('')), minLength: 9, maxLength: 9 });
  const maze = fc.record({
    tiles: fc.array(row, { minLength: 3, maxLength: 7 }),
    cell: fc.constantFrom([1, 1], [2, 1], [0.5, 0.5], [0.6, 1.3]),
    radius: fc.constantFrom(0.1, 0.3125, 0.5, 0.6, 0.72, 1.1),
    collision: fc.constantFrom('midpoint', 'swept'),
    hasBat: fc.boolean(),
    seed: fc.nat(1000),
  });
  let named = 0;
  fc.assert(
    fc.property(maze, ({ tiles, cell, radius, collision, hasBat, seed }) => {
      const y = tiles.length * cell[1] + 1.5;
      const balls = [1, 2, 3, 4].map((n) => ({ x: 4.5 * cell[0], y, radius, direction: [n - 2.3, -1], speed: 150 }));
      const rules = { collision, floor: y + 2 };
      const level = parseLevel({ tiles, cell, legend, balls, bat: hasBat && { y: y + 1.7 }, rules });
      const unreachable = findUnreachable(level);
      named += unreachable.length;
      const game = createGame(level, { seed, hz: 30 });
      for (let step = 0; step < 500; step++) {
        if (hasBat) game.world.grant(['gun', 'explosive', step > 250 ? 'piercing' : 'sticky'][step % 3]);
        game.step({ target: ((step * 0.37) % 9) * cell[0], fire: step % 4 === 0 });
      }
      expect(unreachable.filter(({ column, row }) => game.tileAt(column, row) !== 1)).toEqual([]);
    }),
    { seed: 1, numRuns: 200 },
  );
  expect(named).toBeGreaterThan(50);
});
