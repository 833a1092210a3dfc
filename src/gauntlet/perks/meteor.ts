import { type BreakoutWorld, defineResource } from '../../breakout/mods/api.ts';
import type { Perk } from '../perk.ts';

const RETURNS = 2;
const BRICKS = 2;

const STATE = defineResource('brickyard.meteor', { returns: 0, bricks: 0 });

export const meteor: Perk = {
  name: 'meteor',
  label: 'Meteor',
  description: 'Every second return flies white-hot, and ploughs a crater through the wall',
  color: '#f0483e',
  icon: { fill: 'M10 10l40 16-4-14 36 38a24 24 0 1 1-34 34L12 46l14 4z' },
  fuses: ['boulder', 'ember'],
  modifiers: { piercing: isHot },
  on: {
    bat(world) {
      const state = world.resource(STATE);
      if (++state.returns % RETURNS === 0) state.bricks = BRICKS;
    },
    break(world, { ball, x, y }) {
      if (ball === 0 || !isHot(world)) return;
      world.resource(STATE).bricks--;
      world.events.add('shockwave', { x, y, hits: 1 });
    },
  },
  shows: { balls: isHot },
};

function isHot(world: BreakoutWorld): boolean {
  return world.resource(STATE).bricks > 0;
}
