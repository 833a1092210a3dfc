import { type BreakoutWorld, defineResource } from '../../breakout/mods/api.ts';
import type { Perk } from '../perk.ts';

const FULL_TRAVEL = 36;

const STATE = defineResource('brickyard.dynamo', { travelled: 0 });

export const dynamo: Perk = {
  name: 'dynamo',
  label: 'Dynamo',
  description: 'Moving the bat charges it, and a return at full charge looses lightning',
  color: '#a5e4ff',
  icon: { fill: 'M58 8 22 56h24l-6 36 38-52H53z' },
  systems: [{ run: charge, after: 'moveBat' }],
  on: {
    bat(world, { x, y }) {
      if (chargeOf(world) < 1) return;
      world.resource(STATE).travelled = 0;
      world.events.add('lightning', { x, y, hits: 5 });
    },
  },
  shows: { meter: chargeOf, bat: (world) => chargeOf(world) === 1 },
};

function charge(world: BreakoutWorld): void {
  const { x, fromX, entities } = world.bats;
  world.resource(STATE).travelled += Math.abs(x[entities[0]] - fromX[entities[0]]);
}

function chargeOf(world: BreakoutWorld): number {
  return Math.min(world.resource(STATE).travelled / FULL_TRAVEL, 1);
}
