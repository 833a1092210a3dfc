import { expect, test } from 'vitest';
import { BOSS, BOSS_HEALTH, BOSS_Y, bossX } from '../../src/gauntlet/boss/state.ts';
import { createStage, STAGES } from '../../src/gauntlet/stage.ts';
import { run, runUntil } from '../support.ts';
import { placeBall } from './support.ts';

function meetBoss() {
  const game = createStage(1, STAGES - 1, [], 3);
  // A ball at rest, out of the way.
  placeBall(game, { x: 1, y: 20 });
  return { game, boss: game.world.resource(BOSS) };
}

function strike(game) {
  placeBall(game, { x: bossX(game.world), y: BOSS_Y + 2.6, vy: -20 });
  return run(game, 4).map(({ type }) => type);
}

test('the eye turns the ball and is hurt, but not twice in a moment', () => {
  const { game, boss } = meetBoss();
  strike(game);
  expect(game.balls()[0].vy).toBeGreaterThan(0);
  strike(game);
  expect(boss.health).toBe(BOSS_HEALTH - 3);
});

test('it mends its shield, and the level is not won by breaking that', () => {
  const { game } = meetBoss();
  for (const tile of game.world.tiles.entities.slice()) game.world.despawn(tile);
  runUntil(game, 'boss-mend');
  expect([game.status, game.world.bricksLeft]).toEqual(['playing', 1]);
});

test('each third of its health brings a new shield, and the last wins the level', () => {
  const { game, boss } = meetBoss();
  const shields = [2, 1, 0].map((thirds) => {
    Object.assign(boss, { health: (BOSS_HEALTH * thirds) / 3 + 1, guard: 0 });
    expect(strike(game)).toContain('boss-roar');
    return game.tileAt(1, 8);
  });
  expect([shields, game.status]).toEqual([[2, 1, 0], 'won']);
});

test('a burn shrinks the bat, and a second takes a life and puts the fire out', () => {
  const { game } = meetBoss();
  const { width } = game.bat();
  runUntil(game, 'burn');
  run(game, 1);
  expect([game.lives, game.bat().width]).toEqual([3, width * 0.75]);
  runUntil(game, 'burn');
  run(game, 1);
  expect([game.lives, game.bat().width]).toEqual([2, width]);
});

test('a fireball can be dodged, and none comes while the player waits to serve', () => {
  const { game } = meetBoss();
  runUntil(game, 'boss-spit');
  expect(run(game, 300, { target: 18 }).map(({ type }) => type)).not.toContain('burn');
  expect(run(createStage(1, STAGES - 1, [], 3), 1200)).toEqual([]);
});
