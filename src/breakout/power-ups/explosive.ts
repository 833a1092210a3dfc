import type { PowerUp } from '../mods/api.ts';

export const explosiveBall: PowerUp = {
  description: 'Every hit is a blast',
  color: '#ffa04d',
  icon: 'M50 10L58 32L78 22L68 42L90 50L68 58L78 78L58 68L50 90L42 68L22 78L32 58L10 50L32 42L22 22L42 32z',
  seconds: 9,
  odds: 5,
  cancels: 'weak-ball',
  tints: 'balls',
  modifiers: { explosive: true },
};
