import type { PowerUp } from '../mods/api.ts';

export const reset: PowerUp = {
  description: 'Ends every effect, good or bad',
  color: '#f0483e',
  icon: { stroke: 'M24 24l52 52M76 24 24 76' },
  isBad: true,
  onCollect(world) {
    for (const name of world.timesLeft().keys()) world.setTimeLeft(name, 0);
  },
  cues: { collect: { sound: 'bad', pitch: 0.7, burst: 'ripple' } },
};
