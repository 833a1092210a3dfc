import { expect, test } from 'vitest';
import { run, runUntil, start } from '../support.ts';

const legend = {
  A: { kind: 'armoured' },
  E: { kind: 'explosive' },
  G: { kind: 'growing' },
  H: { kind: 'healing', hits: 3 },
  U: { kind: 'hidden', hits: 2 },
  W: { kind: 'wall', color: '#123456' },
};

/** A ball that flies straight up the column at x, and is lost when it comes back. */
const shootAt = (tiles, x, more) =>
  start({
    tiles: [...tiles, ...Array(4).fill('.')],
    legend,
    balls: [{ x, y: tiles.length + 3, direction: [0, -1] }],
    bat: false,
    ...more,
  });
const rowOf = (game, row) =>
  Array.from({ length: game.world.grid.columns }, (_, column) => game.tileAt(column, row)).join(' ');

test('a wall from the legend never breaks', () => {
  const game = shootAt(['W1'], 0.5);
  runUntil(game, 'bounce');
  expect(rowOf(game, 0)).toBe('10 1');
});

test('armour turns an ordinary ball, and yields to a piercing one', () => {
  const game = shootAt(['1.', '1.', 'A1'], 0.5, { bat: { x: 0.5, y: 6, width: 1 } });
  runUntil(game, 'bounce');
  expect(game.tileAt(0, 2)).toBe(1);
  game.world.grant('piercing');
  runUntil(game, 'bat');
  runUntil(game, 'bounce');
  expect([0, 1, 2].map((row) => game.tileAt(0, row))).toEqual([0, 0, 0]);
});

test('a level is won without its armour, which then crumbles', () => {
  const game = shootAt(['1A#'], 0.5);
  runUntil(game, 'won');
  expect(rowOf(game, 0)).toBe('0 0 10');
});

test('explosive bricks go off one after another, and spare walls and armour', () => {
  const game = shootAt(['9A#9.9', 'EEE..9'], 0.5, { rules: { floor: 500 } });
  const blasts = [1, 2, 3].map(() => [runUntil(game, 'blast').column, game.world.steps]);
  expect(blasts.map(([column, step]) => [column, step - blasts[0][1]])).toEqual([
    [0, 0],
    [1, 15],
    [2, 30],
  ]);
  expect([rowOf(game, 0), rowOf(game, 1)]).toEqual(['0 1 10 0 0 9', '0 0 0 0 0 9']);
});

test('a healing brick that is left alone regains its hits, and no more', () => {
  const game = shootAt(['H111111'], 0.5, { rules: { floor: 500 } });
  expect(runUntil(game, 'hit').hits).toBe(2);
  expect(run(game, 30 * 120).filter(({ type }) => type === 'heal').length).toBe(1);
  expect(game.tileAt(0, 0)).toBe(3);
});

test('a growing brick leaves bricks around it, and the level waits for them', () => {
  const game = shootAt(['...', '.G.'], 1.5, { rules: { floor: 500 } });
  runUntil(game, 'break');
  expect(game.status).toBe('playing');
  runUntil(game, 'grow');
  expect([0, 1, 2].map((row) => rowOf(game, row))).toEqual(['1 1 1', '1 0 1', '1 1 1']);
});

test('no brick grows on top of a ball: it waits', () => {
  const balls = [{ x: 1.5, y: 2.5, direction: [0, -1], speed: 1 }];
  const game = start({ tiles: ['...', '.G.', '...', '...'], legend, balls, bat: false, rules: { floor: 50 } });
  runUntil(game, 'grow');
  expect(rowOf(game, 2)).toBe('1 0 1');
  runUntil(game, 'grow');
  expect(rowOf(game, 2)).toBe('1 1 1');
  expect(game.balls()[0].y).toBeGreaterThan(3.31);
});

test('a hidden brick is solid, and shows once it is hit', () => {
  const game = shootAt(['U'], 0.5);
  const isHidden = () => game.world.tiles.hidden[game.world.grid.entityAt(0, 0)];
  expect([game.tileAt(0, 0), isHidden()]).toEqual([2, 1]);
  runUntil(game, 'bounce');
  expect([game.tileAt(0, 0), isHidden()]).toEqual([1, 0]);
});
