import type { PowerUp } from '../mods/api.ts';

export const random: PowerUp = {
  description: 'Any of the others, good or bad',
  color: '#fff3dc',
  icon: { stroke: 'M31 33c2-24 39-22 39 0 0 14-20 14-20 28', fill: 'M45 84a5 5 0 0 0 10 0a5 5 0 0 0-10 0z' },
  odds: 5,
  becomes: (world) => world.pickPowerUp('random'),
};
