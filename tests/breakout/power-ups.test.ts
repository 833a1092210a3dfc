import { expect, test } from 'vitest';
import { Drop } from '../../src/breakout/components.ts';
import { grantPowerUp, POWER_UPS } from '../../src/breakout/power-ups.ts';
import { dropPowerUp } from '../../src/breakout/rules/drop-power-ups.ts';
import { POWER_UP_NAMES } from '../../src/breakout/level/names.ts';
import { run, runUntil, speedOf, start } from '../support.ts';

const LEVEL = {
  tiles: ['9'.repeat(20), '9'.repeat(20)],
  balls: [{ x: 10, y: 15, direction: [0, 1], speed: 10 }],
  bat: { x: 10, y: 20, width: 4 },
  rules: { dropChance: 0 },
};

function gameWith(...names) {
  const game = start(LEVEL);
  for (const name of names) grantPowerUp(game.world, name);
  game.step();
  return game;
}

test.each(POWER_UP_NAMES)('%s falls from a brick that holds it, and is caught', (name) => {
  const balls = [{ x: 1.5, y: 1.5, direction: [0, -1], speed: 2 }];
  const game = start({ tiles: ['9X9'], legend: { X: { drops: name } }, balls, bat: { y: 8, width: 2 } });
  expect(runUntil(game, 'drop').name).toBe(name);
  const caught = runUntil(game, 'collect').name;
  expect(name === 'random' ? caught !== 'random' && caught in POWER_UPS : caught === name).toBe(true);
});

test('wide and narrow size the bat, cancel each other, and run out', () => {
  expect([gameWith('wide'), gameWith('narrow'), gameWith('narrow', 'wide')].map((game) => game.bat().width)).toEqual([
    6, 2.6, 6,
  ]);
  const game = gameWith('wide');
  expect(runUntil(game, 'expire', () => ({ target: game.balls()[0].x })).name).toBe('wide');
  expect([game.world.steps, game.bat().width]).toEqual([20 * 120, 4]);
});

test('fast, slow and the boost key change the speed, and it comes back', () => {
  const game = gameWith();
  const speeds = [gameWith('fast'), gameWith('fast', 'slow')].map((it) => speedOf(it.balls()[0]));
  for (const boost of [true, false]) speeds.push((game.step({ boost }), speedOf(game.balls()[0])));
  expect(speeds).toEqual([13.5, 6.8, 19, 10].map((speed) => expect.closeTo(speed)));
});

test('a sticky bat holds the ball until fire, or until it runs out', () => {
  for (const [input, steps] of [
    [{ fire: true }, 300],
    [{}, 15 * 120],
  ]) {
    const game = gameWith('sticky');
    run(game, 298);
    expect(speedOf(game.balls()[0])).toBe(0);
    runUntil(game, 'serve', input);
    expect([game.world.steps, speedOf(game.balls()[0])]).toEqual([steps, expect.closeTo(10)]);
  }
});

test('the gun takes one hit from the first brick above each end of the bat', () => {
  const game = gameWith('gun');
  run(game, 40);
  game.step({ fire: true });
  run(game, 70);
  expect([8, 11, 10].map((column) => game.tileAt(column, 1))).toEqual([8, 8, 9]);
});

test('multiball makes three of each ball at the same speed, up to a limit', () => {
  const balls = gameWith('multiball').balls();
  expect(balls.map((ball) => [Math.sign(ball.vx), speedOf(ball)])).toEqual(
    [0, 1, -1].map((side) => [side, expect.closeTo(10)]),
  );
  expect(gameWith(...Array(5).fill('multiball')).balls().length).toBe(12);
});

test('an explosive ball clears the bricks around the one that it hits', () => {
  const game = gameWith('explosive');
  runUntil(game, 'blast');
  expect(game.world.bricksLeft).toBe(34);
});

test('life and points count at once', () => {
  expect([gameWith('life').lives, gameWith('points').score]).toEqual([4, 1000]);
});

test('the floor turns back a ball that the bat misses', () => {
  const game = gameWith('floor');
  expect(runUntil(game, 'bounce', { target: 0 }).y).toBeCloseTo(20.625);
  expect(game.balls()[0].vy).toBeLessThan(0);
});

test('the floor does not bring back a ball that has left the field', () => {
  const game = gameWith();
  while (game.balls()[0].y <= game.world.grid.height) game.step({ target: 0 });
  grantPowerUp(game.world, 'floor');
  game.step();
  expect(game.lives).toBe(2);
});

test('the magnet draws good power-ups to the bat, and not bad ones', () => {
  const game = gameWith('magnet');
  for (const name of ['points', 'narrow']) dropPowerUp(game.world, name, 2, 10);
  const caught = run(game, 300).filter(({ type }) => type === 'collect');
  expect(caught.map(({ name }) => name)).toEqual(['points']);
});

test('a lost life takes the power-ups with it', () => {
  const game = gameWith('wide', 'fast');
  dropPowerUp(game.world, 'life', 15, 3);
  runUntil(game, 'life-lost', { target: 0 });
  game.step({ fire: true });
  expect([game.bat().width, speedOf(game.balls()[0]), game.world.store(Drop).count]).toEqual([
    4,
    expect.closeTo(10),
    0,
  ]);
});

test('with no bat nothing drops, speeds up or turns', () => {
  const balls = [{ x: 5, y: 5, direction: [1, -0.05], speed: 40 }];
  const game = start({ tiles: Array(3).fill('1111111111'), balls, bat: false, rules: { floor: 6, dropChance: 1 } });
  const types = new Set(run(game, 3000).map(({ type }) => type));
  expect(types).toEqual(new Set(['bounce', 'break', 'hit']));
  expect(Math.abs(game.balls()[0].vy)).toBeCloseTo(1.9975);
});
