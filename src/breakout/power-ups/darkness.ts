import type { PowerUp } from '../mods/api.ts';

export const darkness: PowerUp = {
  description: 'The bricks cannot be seen',
  color: '#a385ff',
  icon: 'M56 14a37 37 0 1 0 30 50A31 31 0 0 1 56 14z',
  seconds: 20,
  isBad: true,
  modifiers: { dark: true },
  cues: { collect: { sound: 'bad', pitch: 0.5 } },
};
