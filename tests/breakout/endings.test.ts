import { expect, test } from 'vitest';
import { run, runUntil, speedOf, start } from '../support.ts';

const SYSTEMS = ['midpoint', 'swept'];
const seconds = ({ world }) => world.steps / world.hz;
const follow = (game) => ({ target: game.balls()[0].x });

test.each(
  SYSTEMS.flatMap((name) =>
    [
      [1, 0],
      [-1, 0],
      [1, -0.02],
      [-1, 0.03],
      [1, -0.17],
    ].map((to) => [name, to]),
  ),
)('%s: a ball that flies nearly level, along %j, is back at the bat within seconds', (collision, direction) => {
  const game = start(
    { tiles: ['.'.repeat(22)], balls: [{ x: 11, y: 8, direction, speed: 15 }], bat: { y: 28 } },
    { collision },
  );
  runUntil(game, 'bat', follow);
  expect(seconds(game)).toBeLessThan(9);
  expect(speedOf(game.balls()[0])).toBeCloseTo(15);
});

test.each(SYSTEMS.flatMap((name) => [1, 2, 3, 4, 5].map((seed) => [name, seed])))(
  '%s: a loop between walls is broken within ten seconds, with seed %i',
  (collision, seed) => {
    const tiles = ['..###..', '.......', '.......', '.......', '..###..'];
    const game = start({ tiles, balls: [{ x: 3.5, y: 2.5, direction: [0, 1] }], bat: { y: 9 } }, { collision, seed });
    while (game.balls()[0].y < 5 && seconds(game) < 60) game.step();
    expect(seconds(game)).toBeLessThan(10);
  },
);

test('bricks broken between two touches of the bat multiply the score', () => {
  const balls = [{ x: 0.5, y: 1.5, direction: [0.3, -1] }];
  const game = start({
    tiles: ['1'.repeat(12), '.', '###########.', '9'],
    balls,
    bat: { width: 12 },
    rules: { dropChance: 0 },
  });
  const points = Array.from({ length: 7 }, () => runUntil(game, 'break').points);
  expect(points).toEqual([40, 40, 40, 80, 80, 80, 120]);
  runUntil(game, 'bat');
  expect(game.world.progress.combo).toBe(0);
});

test('a lone brick that is never hit gets help: a gift falls, and it shows if it was hidden', () => {
  const balls = [{ x: 15, y: 10, direction: [0, 1] }];
  const game = start({
    tiles: ['U'.padEnd(20, '.')],
    legend: { U: { kind: 'hidden', hits: 9 } },
    balls,
    bat: { x: 15 },
  });
  runUntil(game, 'drop');
  expect(seconds(game)).toBeCloseTo(12, 1);
  run(game, 300);
  expect(game.world.tiles.hidden[game.world.grid.entityAt(0, 0)]).toBe(0);
});

test.each([3, 200])('a drought shows the hidden bricks at once, with %i of them left', (count) => {
  const game = start({
    tiles: ['U'.repeat(count), '#'.repeat(count)],
    legend: { U: { kind: 'hidden' } },
    balls: [{ x: 1.5, y: 4, direction: [0, 1] }],
    rules: { floor: 30 },
  });
  const hidden = () => game.world.tiles.entities.filter((tile) => game.world.tiles.hidden[tile]).length;
  run(game, 12 * 120);
  expect(hidden()).toBe(count);
  run(game, 2);
  expect(hidden()).toBe(0);
});

test('in a drought, a bounce leans toward a brick that it would have missed', () => {
  const heads = [0, -20 * 120].map((hitAt) => {
    const balls = [{ x: 0.5, y: 9, direction: [-1, -1] }];
    const game = start({ tiles: ['............1...'], balls, bat: { y: 20 } });
    game.world.progress.hitAt = hitAt;
    runUntil(game, 'bounce');
    runUntil(game, 'bounce');
    return game.status;
  });
  expect(heads).toEqual(['playing', 'won']);
});
