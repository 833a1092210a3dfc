import { checkLevel, createGame, type Game, parseLevel } from 'brickyard';
import { expect, test } from 'vitest';
import first from '../levels/first.json';
import mod from '../mod.ts';

const mods = [mod];

/** A game whose ball flies straight up at the middle brick. */
function start(tiles: string[]): Game {
  const legend = { I: { kind: `${mod.name}.ice` } };
  const level = parseLevel({ tiles, legend, balls: [{ x: 2.5, y: 4, direction: [0, -1], speed: 10 }] }, { mods });
  return createGame(level, { mods });
}

test('ice takes its row with it, and no other', () => {
  const game = start(['11111', '33I33']);

  for (let step = 0; step < 30; step++) game.step();

  expect([game.tileAt(0, 0), game.tileAt(0, 1), game.tileAt(4, 1)]).toEqual([1, 0, 0]);
});

test('chill halves the speed of a ball', () => {
  const game = start(['11111']);

  game.world.grant(`${mod.name}.chill`);
  game.step();

  expect(game.balls()[0]?.vy).toBeCloseTo(-5);
});

test('the autopilot wins the first level', () => {
  expect(checkLevel(first, { mods })).toMatchObject({ ok: true, beaten: true });
});
