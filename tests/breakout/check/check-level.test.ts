import { parseLevel } from 'brickyard';
import { expect, test } from 'vitest';
import { checkLevel } from '../../../src/breakout/check/check-level.ts';
import { measureHeat } from '../../../src/breakout/check/heat.ts';

const tiles = ['................', '..222222222222..'];

test('a level that is won gets a time and a difficulty, the same each time', () => {
  const check = checkLevel({ tiles });

  expect(check).toMatchObject({ ok: true, beaten: true, verdict: 'won', problems: [] });
  expect(check.trials.map(({ outcome, bricksLeft }) => [outcome, bricksLeft])).toEqual(Array(3).fill(['won', 0]));
  expect(check.seconds).toBeGreaterThan(10);
  expect(checkLevel({ tiles })).toEqual(check);
});

test('speed, a low ceiling and few lives each make a level harder', () => {
  const difficultyOf = (rest) => checkLevel({ tiles, ...rest }).difficulty;

  for (const harder of [{ rules: { speed: 28 } }, { bat: { y: 6 } }, { rules: { lives: 1 } }]) {
    expect(difficultyOf(harder)).toBeGreaterThan(difficultyOf({}));
  }
});

test('each stretch of unreachable bricks is a problem at its first brick, in any kind of row', () => {
  const check = checkLevel('{ "tiles": [\n"#11#1#",\n[10, 10, 10, 1, 10, 10],\n"######"] }');

  expect(check).toMatchObject({ ok: false, beaten: false, verdict: 'unwinnable', trials: [] });
  expect(check.problems.map(({ line, column, message }) => [line, column, message.split('reach the ')[1]])).toEqual([
    [2, 3, 'bricks at columns 1 to 2, row 0'],
    [2, 6, 'brick at column 4, row 0'],
    [3, 14, 'brick at column 3, row 1'],
  ]);
});

test('under tutorial collisions a sealed brick is a warning', () => {
  const check = checkLevel({
    tiles: ['#1#', '###', '...'],
    bat: false,
    balls: [{ x: 1, y: 2.5 }],
    rules: { collision: 'tutorial' },
  });

  expect(check).toMatchObject({ ok: true, verdict: 'not-won', problems: [{ severity: 'warning' }] });
});

test('a level with only armour has nothing to win', () => {
  expect(checkLevel({ tiles: ['AAA'], legend: { A: { kind: 'armoured' } } })).toMatchObject({
    ok: true,
    beaten: false,
    verdict: 'no-bricks',
  });
});

test('a ball that never meets the last brick is stopped after twenty minutes', () => {
  const check = checkLevel({
    tiles: ['1..'],
    bat: false,
    balls: [{ x: 2, y: 2, direction: [0, 1] }],
    rules: { floor: 5 },
  });

  expect(check.trials).toEqual([{ seed: 1, outcome: 'unfinished', seconds: 1200, livesLost: 0, bricksLeft: 1 }]);
});

test('a swarm that is too much work for even one step is not played', () => {
  const balls = Array(5000).fill({ x: 20, y: 9, radius: 4, speed: 10_000 });
  const check = checkLevel({ cell: [0.25, 0.25], tiles: ['1'.repeat(200)], balls, bat: { y: 20 } });

  expect(check).toMatchObject({ ok: true, verdict: 'not-won', trials: [{ outcome: 'unfinished', seconds: 0 }] });
});

test('the heat map is warm where balls fly, and cold in a sealed room', () => {
  const { columns, seconds } = measureHeat(parseLevel(['..#.1111', '..#.....', '###.....']));
  const at = (x, y) => seconds[Math.floor((y * 60) / 16) * columns + Math.floor((x * columns) / 8)];

  expect(at(1, 1)).toBe(0);
  expect(Array.from({ length: 28 }, (_, step) => at(0.5 + step / 4, 8)).some((time) => time > 0)).toBe(true);
});
