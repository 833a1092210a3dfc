import { defineResource } from '../../breakout/mods/api.ts';
import type { Perk } from '../perk.ts';

const CATCHES = 5;
const POINTS = 1500;

const STATE = defineResource('brickyard.jackpot', { catches: 0 });

export const jackpot: Perk = {
  name: 'jackpot',
  label: 'Jackpot',
  description: 'Every fifth catch pays out: points, lightning and a floor',
  color: '#ffc24b',
  icon: { stroke: 'M26 20h48L44 84M38 52h32' },
  fuses: ['lodestone', 'pinata'],
  on: {
    collect(world, { x, y }) {
      if (++world.resource(STATE).catches % CATCHES !== 0) return;
      world.progress.score += Math.round(POINTS * world.modifiers.score);
      world.events.add('lightning', { x, y, hits: 7 });
      world.grant('floor');
    },
  },
  shows: { meter: (world) => (world.resource(STATE).catches % CATCHES) / (CATCHES - 1) },
};
