import type { PowerUp } from '../mods/api.ts';

export const goldShower: PowerUp = {
  label: 'Gold shower',
  description: 'Every brick drops points',
  color: '#ffc24b',
  icon: { stroke: 'M24 20v18M50 14v34M76 20v18M24 62v18M50 72v14M76 62v18' },
  seconds: 20,
  on: {
    break(world, { style, x, y }) {
      if (!world.styles[style].drops) world.drop('points', x, y);
    },
  },
  cues: { collect: { sound: 'good', pitch: 1.5 } },
};
