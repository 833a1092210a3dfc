import { defineResource } from '../../breakout/mods/api.ts';
import type { Perk } from '../perk.ts';

const MOST_COUNTED = 4;

const STATE = defineResource('brickyard.juggler', { serves: 0 });

export const juggler: Perk = {
  name: 'juggler',
  label: 'Juggler',
  description: 'Each extra ball in play adds half to your points; a lone ball scores less',
  color: '#35c7b5',
  icon: {
    fill: 'M38 20a12 12 0 1 0 24 0a12 12 0 1 0-24 0zM8 48a12 12 0 1 0 24 0a12 12 0 1 0-24 0zM68 48a12 12 0 1 0 24 0a12 12 0 1 0-24 0z',
    stroke: 'M24 76c14 12 38 12 52 0',
  },
  unlock: { feat: 'fusions', count: 1 },
  modifiers: { score: ({ balls }) => (balls.count > 1 ? 0.5 + Math.min(balls.count, MOST_COUNTED) / 2 : 0.85) },
  on: {
    // Something to juggle with, once in each level.
    serve(world, { x, y }) {
      if (world.resource(STATE).serves++ === 0) world.drop('multiball', x, y - 10);
    },
  },
  shows: { balls: ({ balls }) => balls.count > 1 },
};
