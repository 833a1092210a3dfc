import { defineResource } from '../../breakout/mods/api.ts';
import type { Perk } from '../perk.ts';

const STATE = defineResource('brickyard.pinball', { kicks: 0 });

export const pinball: Perk = {
  name: 'pinball',
  label: 'Pinball',
  description: 'Every second bumper kick launches another ball',
  color: '#ff6f9f',
  icon: { fill: 'M35 28a15 15 0 1 0 30 0a15 15 0 1 0-30 0z', stroke: 'M12 62l26 20M88 62 62 82' },
  fuses: ['ricochet', 'bumpers'],
  on: {
    bumper(world, { x, y }) {
      if (++world.resource(STATE).kicks % 2 === 0)
        world.events.add('extra-ball', { x, y, normalX: world.random.between(-1, 1), normalY: -1 });
    },
  },
  shows: { meter: (world) => world.resource(STATE).kicks % 2 },
};
