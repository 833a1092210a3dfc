import type { PowerUp } from '../mods/api.ts';

export const moreTime: PowerUp = {
  label: 'More time',
  description: 'Every effect lasts longer',
  color: '#a5e4ff',
  icon: { stroke: 'M50 15a35 35 0 1 0 .1 0M50 34v18l13 8' },
  tuning: { addedTime: { value: 7, range: [0, 10_000] } },
  onCollect(world) {
    for (const [name, seconds] of world.timesLeft()) world.setTimeLeft(name, seconds + world.tuning.addedTime);
  },
  cues: { collect: { sound: 'good', pitch: 1.2 } },
};
