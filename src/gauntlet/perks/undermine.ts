import { damageTile } from '../../breakout/mods/api.ts';
import type { Perk } from '../perk.ts';

export const undermine: Perk = {
  name: 'undermine',
  label: 'Undermine',
  description: 'Break a brick, and the whole pile on it takes two hits, so attack from below',
  color: '#ff7a4d',
  icon: { fill: 'M28 10h44v18H28zM28 34h44v18H28z', stroke: 'M26 86l24-20 24 20' },
  unlock: { feat: 'bricks', count: 3500 },
  on: {
    break(world, { ball, column, row }) {
      if (ball === 0) return;
      for (let above = row - 1; world.isBreakable(world.grid.entityAt(column, above)); above--) {
        const tile = world.grid.entityAt(column, above);
        world.recordTileEvent('undermine', tile);
        damageTile(world, tile, 2);
      }
    },
  },
  cues: { undermine: { burst: 'ripple' } },
  shows: { balls: true },
};
