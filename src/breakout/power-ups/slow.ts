import type { PowerUp } from '../mods/api.ts';

export const slow: PowerUp = {
  description: 'A slower ball',
  color: '#a5e4ff',
  icon: 'M26 15h48v8L56 50l18 27v8H26v-8l18-27-18-27z',
  seconds: 12,
  odds: 6,
  cancels: 'fast',
  tints: 'balls',
  tuning: { slowBall: { value: 0.68, range: [0.1, 10] } },
  modifiers: { ballSpeed: ({ tuning }) => tuning.slowBall },
};
