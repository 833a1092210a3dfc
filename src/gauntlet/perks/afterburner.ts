import { type BreakoutWorld, damageTile, defineResource } from '../../breakout/mods/api.ts';
import type { Perk } from '../perk.ts';

/** A snapshot holds no input, so the key is copied here. */
const STATE = defineResource('brickyard.afterburner', { isOn: 0 });

export const afterburner: Perk = {
  name: 'afterburner',
  label: 'Afterburner',
  description: 'While you hold Speed up, the ball hits twice as hard for double points',
  color: '#ff7a4d',
  icon: { fill: 'M50 6c16 14 20 32 16 52H34C30 38 34 20 50 6z', stroke: 'M36 72v10M50 72v18M64 72v10' },
  unlock: { feat: 'bestScore', count: 60_000 },
  modifiers: { score: (world) => (isBurning(world) ? 2 : 1) },
  systems: [{ run: (world) => (world.resource(STATE).isOn = Number(world.input.boost)), before: 'collide' }],
  on: {
    hit(world, { ball, column, row }) {
      if (ball !== 0 && isBurning(world)) damageTile(world, world.grid.entityAt(column, row));
    },
  },
  shows: { balls: isBurning },
};

function isBurning(world: BreakoutWorld): boolean {
  return world.resource(STATE).isOn === 1;
}
