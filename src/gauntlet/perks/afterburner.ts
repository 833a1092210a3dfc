import { type BreakoutWorld, damageTile } from '../../breakout/mods/api.ts';
import type { Perk } from '../perk.ts';

const FALLING_SPEED = 1.05;

export const afterburner: Perk = {
  name: 'afterburner',
  label: 'Afterburner',
  description: 'Hold Speed up to hit twice as hard for more points; the ball falls only a bit faster',
  color: '#ff7a4d',
  icon: { fill: 'M50 6c16 14 20 32 16 52H34C30 38 34 20 50 6z', stroke: 'M36 72v10M50 72v18M64 72v10' },
  unlock: { feat: 'bestScore', count: 180_000 },
  modifiers: {
    score: (world) => (isBurning(world) ? 1.6 : 1),
    ballSpeed: (world) => (isBurning(world) && isFalling(world) ? FALLING_SPEED / world.tuning.boostSpeed : 1),
  },
  on: {
    hit(world, { ball, column, row }) {
      if (ball !== 0 && isBurning(world)) damageTile(world, world.grid.entityAt(column, row));
    },
  },
  shows: { balls: isBurning },
};

function isBurning({ input }: BreakoutWorld): boolean {
  return input.boost;
}

function isFalling({ balls }: BreakoutWorld): boolean {
  return balls.entities.some((ball) => balls.vy[ball] > 0);
}
