import { Ball } from './world/components.ts';
import { LIMITS } from './level/limits.ts';
import { POWER_UP_NAMES, type PowerUpName } from './level/names.ts';
import { DEGREE } from '../math/trig.ts';
import { loseBall } from './world/lose-balls.ts';
import { releaseBall } from './rules/serve-balls.ts';
import { turnBall } from '../systems/turn-ball.ts';
import type { Tuning } from './rules/tuning.ts';
import type { BreakoutWorld } from './rules/game-world.ts';

export interface PowerUp {
  readonly label: string;
  readonly description: string;
  readonly isBad?: boolean;
  /** The tuning number that says how long it lasts. Systems read `world.effects` for those that do. */
  readonly lasts?: keyof Tuning;
  /** Catching it ends this one. */
  readonly cancels?: PowerUpName;
  /** What it does at once. */
  readonly act?: (world: BreakoutWorld) => void;
}

export const POWER_UPS: Readonly<Record<PowerUpName, PowerUp>> = {
  wide: { label: 'Wide', description: 'A wider bat', lasts: 'wideTime', cancels: 'narrow' },
  narrow: { label: 'Narrow', description: 'A narrower bat', isBad: true, lasts: 'narrowTime', cancels: 'wide' },
  sticky: { label: 'Sticky', description: 'Catch the ball, aim and serve', lasts: 'stickyTime' },
  gun: { label: 'Gun', description: 'Hold fire to shoot bricks', lasts: 'gunTime' },
  multiball: { label: 'Multiball', description: 'Each ball becomes three', act: splitBalls },
  piercing: { label: 'Piercing', description: 'Through any brick, armour too', lasts: 'piercingTime' },
  explosive: { label: 'Explosive', description: 'Every hit is a blast', lasts: 'explosiveTime' },
  fast: { label: 'Fast', description: 'A faster ball', isBad: true, lasts: 'fastTime', cancels: 'slow' },
  slow: { label: 'Slow', description: 'A slower ball', lasts: 'slowTime', cancels: 'fast' },
  life: { label: 'Life', description: 'One more life', act: addLife },
  floor: { label: 'Floor', description: 'No ball can fall out', lasts: 'floorTime', act: loseFallenBalls },
  magnet: { label: 'Magnet', description: 'Good power-ups come to you', lasts: 'magnetTime' },
  points: { label: 'Points', description: 'A bonus to your score', act: addBonus },
  random: { label: 'Random', description: 'Any of the others, good or bad' },
};

/** Gives the player a power-up, and returns the one that it turned out to be. */
export function grantPowerUp(world: BreakoutWorld, name: PowerUpName): PowerUpName {
  if (name === 'random') return grantPowerUp(world, pickPowerUp(world, 'random'));
  const { lasts, cancels, act } = POWER_UPS[name];
  if (lasts) world.effects[name] = world.stepsIn(world.tuning[lasts]);
  if (cancels) world.effects[cancels] = 0;
  act?.(world);
  return name;
}

/** A power-up by the odds. */
export function pickPowerUp({ tuning, random }: BreakoutWorld, except?: PowerUpName): PowerUpName {
  const oddsOf = (name: PowerUpName): number =>
    name === except ? 0 : tuning[`${name}Odds`] * (POWER_UPS[name].isBad ? tuning.badOdds : 1);
  let left = random.next() * POWER_UP_NAMES.reduce((sum, name) => sum + oddsOf(name), 0);
  for (const name of POWER_UP_NAMES) {
    left -= oddsOf(name);
    if (left < 0) return name;
  }
  return 'points';
}

function addLife({ progress }: BreakoutWorld): void {
  progress.lives = Math.min(progress.lives + 1, LIMITS.lives[1]);
}

function addBonus({ progress, tuning }: BreakoutWorld): void {
  progress.score += tuning.bonusPoints;
}

/** One that has left the field could come back up on the far side of a wall. */
function loseFallenBalls(world: BreakoutWorld): void {
  for (const ball of world.balls.entities) if (world.balls.y[ball] > world.grid.height) loseBall(world, ball);
}

const SPLIT_ANGLES = [-24 * DEGREE, 24 * DEGREE];

function splitBalls(world: BreakoutWorld): void {
  const { balls } = world;
  for (const ball of balls.entities.slice()) {
    if (world.held.has(ball)) releaseBall(world, ball);
    for (const angle of SPLIT_ANGLES) {
      if (balls.count >= world.tuning.mostBalls) return;
      const { x, y, vx, vy, radius, pierces } = balls;
      const values = { x: x[ball], y: y[ball], vx: vx[ball], vy: vy[ball], radius: radius[ball] };
      turnBall(world, world.spawn(Ball, { ...values, pierces: pierces[ball] }), angle);
    }
  }
}
