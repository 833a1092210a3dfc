import { Ball, type BreakoutWorld } from '../../breakout/mods/api.ts';
import { BOSS, BOSS_RADIUS, BOSS_Y, bossX, Fireball, spitGap } from './state.ts';

export const FIREBALL_RADIUS = 0.45;
const FALL_SECONDS = 2;
const BURN_SECONDS = 6;
/** Where each phase's fireballs land, from the bat. The gaps are wider than any bat but the widest. */
const VOLLEYS = [[0], [0], [-8, 0, 8]];

export function spitFire(world: BreakoutWorld): void {
  const { bats } = world;
  const boss = world.resource(BOSS);
  if (boss.health === 0 || world.held.count === world.balls.count) return;
  boss.burn = Math.max(boss.burn - world.dt, 0);
  boss.sinceSpit += world.dt;
  if (boss.sinceSpit < spitGap(boss.phase)) return;
  boss.sinceSpit = 0;
  const [bat] = bats.entities;
  const [x, y] = [bossX(world), BOSS_Y + BOSS_RADIUS];
  for (const aside of VOLLEYS[boss.phase]) {
    world.spawn(Fireball, { x, y, vx: (bats.x[bat] + aside - x) / FALL_SECONDS, vy: (bats.y[bat] - y) / FALL_SECONDS });
  }
  world.events.add('boss-spit', { x, y });
}

/** A fireball sets the bat alight, and takes a life from one that is alight already. */
export function moveFireballs(world: BreakoutWorld): void {
  const { bats, dt } = world;
  const { x, y, vx, vy, count } = world.store(Fireball);
  if (count === 0) return;
  const boss = world.resource(BOSS);
  const [bat] = bats.entities;
  for (const fireball of world.join(Fireball)) {
    x[fireball] += vx[fireball] * dt;
    y[fireball] += vy[fireball] * dt;
    if (y[fireball] < bats.y[bat]) continue;
    world.despawn(fireball);
    if (boss.health === 0 || Math.abs(x[fireball] - bats.x[bat]) > bats.width[bat] / 2) continue;
    world.events.add('burn', { x: x[fireball], y: y[fireball] });
    if (boss.burn > 0) for (const ball of world.join(Ball)) world.despawn(ball);
    boss.burn = BURN_SECONDS;
  }
}

export function putOutFire(world: BreakoutWorld): void {
  const boss = world.resource(BOSS);
  boss.burn = boss.sinceSpit = 0;
  for (const fireball of world.join(Fireball)) world.despawn(fireball);
}
