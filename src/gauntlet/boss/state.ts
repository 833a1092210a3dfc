import { type BreakoutWorld, defineComponent, defineResource } from '../../breakout/mods/api.ts';

export const BOSS_HEALTH = 180;
export const BOSS_RADIUS = 2.1;
export const BOSS_Y = 4.4;
export const PHASES = 3;
/** It glows for this long before it spits. */
export const WARNING_SECONDS = 0.8;

export const BOSS = defineResource('brickyard.boss', {
  health: BOSS_HEALTH,
  phase: 0,
  /** From the middle of the field. */
  offset: 0,
  /** How far through its swing from side to side, in radians. */
  swing: 0,
  /** The seconds since it spat, and since it mended a brick. */
  sinceSpit: 0,
  sinceMend: 0,
  /** They run out, or a fight could be dragged on for points without end. */
  spareBricks: 40,
  /** The seconds for which it cannot be hurt, and for which the bat is alight. */
  guard: 0,
  burn: 0,
});

export const Fireball = defineComponent('brickyard.fireball', { x: 'f64', y: 'f64', vx: 'f64', vy: 'f64' });

export function bossX(world: BreakoutWorld): number {
  return world.grid.width / 2 + world.resource(BOSS).offset;
}

/** The seconds from one spit to the next. */
export function spitGap(phase: number): number {
  return 4.5 - phase * 0.5;
}
