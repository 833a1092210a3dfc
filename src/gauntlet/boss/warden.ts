import { Ball, type BreakoutWorld, damageTile, type Mod, Tile, type Vector, vectors } from '../../breakout/mods/api.ts';
import { PLAIN_STYLES } from '../../breakout/world/style.ts';
import { sin } from '../../math/trig.ts';
import { Dart, WAVE_RADIUS } from '../weapons.ts';
import { drawWarden } from './draw.ts';
import { moveFireballs, putOutFire, spitFire } from './fire.ts';
import { SHIELD_BRICKS, SHIELD_ROW, SHIELDS } from './lair.ts';
import { BOSS, BOSS_HEALTH, BOSS_RADIUS, BOSS_Y, bossX, PHASES } from './state.ts';

/** It keeps far enough from the sides that the largest ball fits between. */
const SWING = 6.5;
const DAMAGE = { ball: 3, weapon: 1 };
const POINTS_A_DAMAGE = 80;
/** A ball that rattles against it would otherwise end the fight in a moment, as would a swarm. */
const GUARD_SECONDS = { hurt: 0.3, roar: 2 };
const MEND_SECONDS = 3;
const BURNT_BAT = 0.75;

/** The boss: an eye that flies behind a shield, mends it, and spits fire. Each third of its health is a phase. */
export const warden: Mod = {
  name: 'warden',
  version: 1,
  systems: [
    { run: fly, before: 'collide' },
    { run: takeBlows, before: 'callListeners' },
    { run: mendShield },
    { run: spitFire },
    { run: moveFireballs },
  ],
  on: {
    shockwave(world, event) {
      if (vectors.length(fromBoss(world, event)) < BOSS_RADIUS + WAVE_RADIUS) hurt(world, DAMAGE.weapon);
    },
    lightning: (world) => hurt(world, DAMAGE.weapon),
  },
  modifiers: { batWidth: (world) => (world.resource(BOSS).burn > 0 ? BURNT_BAT : 1) },
  onNewLife: putOutFire,
  delaysWin: (world) => world.resource(BOSS).health > 0,
  cues: {
    'boss-hurt': { sound: 'armour', pitch: 0.5, burst: 'shards', color: '#ff6f9f' },
    'boss-roar': { sound: 'blast', pitch: 0.5, burst: 'blast', color: '#a385ff' },
    'boss-mend': { sound: 'grow', burst: 'sparks', color: '#a385ff' },
    'boss-spit': { sound: 'shot', pitch: 0.4 },
    burn: { sound: 'bad', burst: 'blast', color: '#f0483e' },
  },
  draw: drawWarden,
};

function fromBoss(world: BreakoutWorld, { x, y }: Vector): Vector {
  return { x: x - bossX(world), y: y - BOSS_Y };
}

function fly(world: BreakoutWorld): void {
  const boss = world.resource(BOSS);
  boss.swing += (0.5 + 0.25 * boss.phase) * world.dt;
  boss.offset = SWING * sin(boss.swing);
  boss.guard = Math.max(boss.guard - world.dt, 0);
}

function takeBlows(world: BreakoutWorld): void {
  const { x, y, vx, vy, radius } = world.balls;
  for (const ball of world.join(Ball)) {
    const away = fromBoss(world, { x: x[ball], y: y[ball] });
    if (vectors.length(away) > BOSS_RADIUS + radius[ball]) continue;
    // It turns a ball and never moves one, so it cannot press one into a wall.
    const normal = vectors.normalize(away);
    const inward = vx[ball] * normal.x + vy[ball] * normal.y;
    if (inward >= 0) continue;
    vx[ball] -= 2 * inward * normal.x;
    vy[ball] -= 2 * inward * normal.y;
    world.events.add('bounce', { ball, x: x[ball], y: y[ball], normalX: normal.x, normalY: normal.y });
    hurt(world, DAMAGE.ball);
  }
  const darts = world.store(Dart);
  for (const dart of world.join(Dart)) {
    if (vectors.length(fromBoss(world, { x: darts.x[dart], y: darts.y[dart] })) > BOSS_RADIUS) continue;
    world.despawn(dart);
    hurt(world, DAMAGE.weapon);
  }
}

function hurt(world: BreakoutWorld, damage: number): void {
  const { progress, events } = world;
  const boss = world.resource(BOSS);
  if (boss.guard > 0 || boss.health === 0) return;
  const place = { x: bossX(world), y: BOSS_Y };
  const points = Math.round(damage * POINTS_A_DAMAGE * world.modifiers.score);
  boss.health = Math.max(boss.health - damage, 0);
  boss.guard = (GUARD_SECONDS.hurt * damage) / DAMAGE.ball;
  progress.score += points;
  progress.hitAt = world.steps;
  events.add('boss-hurt', { ...place, hits: boss.health, points });

  const phase = Math.floor((1 - boss.health / BOSS_HEALTH) * PHASES);
  if (phase === boss.phase) return;
  events.add('boss-roar', place);
  for (const tile of world.join(Tile)) damageTile(world, tile, world.tiles.hits[tile]);
  if (boss.health === 0) return;
  boss.phase = phase;
  boss.guard = GUARD_SECONDS.roar;
  for (const { column, row, style } of gapsInShield(world)) world.addTile(column, row, style);
  world.drop('multiball', place.x, place.y);
}

function mendShield(world: BreakoutWorld): void {
  const boss = world.resource(BOSS);
  if (boss.health === 0 || boss.spareBricks === 0 || world.held.count === world.balls.count) return;
  boss.sinceMend += world.dt;
  if (boss.sinceMend < MEND_SECONDS) return;
  boss.sinceMend = 0;
  const gaps = gapsInShield(world).filter(({ style }) => !world.styles[style].drops);
  if (gaps.length === 0) return;
  boss.spareBricks--;
  const { column, row, style } = world.random.pick(gaps);
  world.recordTileEvent('boss-mend', world.addTile(column, row, style));
}

/** The cells of this phase's shield that hold no brick and no ball. */
function gapsInShield(world: BreakoutWorld): { column: number; row: number; style: number }[] {
  const { grid, balls } = world;
  const hasBall = (column: number, row: number): boolean =>
    balls.entities.some(
      (ball) =>
        Math.abs(balls.x[ball] - (column + 0.5) * grid.cellWidth) < grid.cellWidth / 2 + balls.radius[ball] &&
        Math.abs(balls.y[ball] - (row + 0.5) * grid.cellHeight) < grid.cellHeight / 2 + balls.radius[ball],
    );
  return SHIELDS[world.resource(BOSS).phase].flatMap((cells, line) =>
    Array.from(cells).flatMap((key, column) => {
      const row = SHIELD_ROW + line;
      if (!(key in SHIELD_BRICKS) || grid.isSolid(column, row) || hasBall(column, row)) return [];
      return { column, row, style: PLAIN_STYLES.length + Object.keys(world.level.legend).indexOf(key) };
    }),
  );
}
