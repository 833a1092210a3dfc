import { type BreakoutWorld, defineResource } from '../../breakout/mods/api.ts';
import type { Perk } from '../perk.ts';

const MOST_KEPT = 12;

const STATE = defineResource('brickyard.chain', { hasBroken: 0, kept: 0 });

export const chain: Perk = {
  name: 'chain',
  label: 'Chain',
  description: 'Your combo survives the bat for as long as every flight breaks a brick',
  color: '#ffc24b',
  icon: { stroke: 'M13 62a19 19 0 1 0 38 0a19 19 0 1 0-38 0zM49 38a19 19 0 1 0 38 0a19 19 0 1 0-38 0z' },
  unlock: { feat: 'bestCombo', count: 50 },
  systems: [{ run: keepCombo, after: 'scoreHits' }],
  on: {
    break: (world) => (world.resource(STATE).hasBroken = 1),
    bat(world) {
      const state = world.resource(STATE);
      state.kept = state.hasBroken ? Math.min(world.progress.combo, MOST_KEPT) : 0;
      state.hasBroken = 0;
    },
  },
  shows: {
    balls: (world) => world.resource(STATE).hasBroken === 1,
    meter: ({ progress }) => Math.min(progress.combo / MOST_KEPT, 1),
  },
};

/** The rules have just ended the combo, if a ball met the bat. */
function keepCombo(world: BreakoutWorld): void {
  const state = world.resource(STATE);
  world.progress.combo += state.kept;
  state.kept = 0;
}
