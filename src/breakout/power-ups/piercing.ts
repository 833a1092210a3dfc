import type { PowerUp } from '../mods/api.ts';

export const piercing: PowerUp = {
  description: 'Through any brick, armour too',
  color: '#a385ff',
  icon: { stroke: 'M50 88V16M29 35l21-21 21 21M13 64h17M70 64h17' },
  seconds: 6,
  odds: 4,
  cancels: 'weak-ball',
  tints: 'balls',
  modifiers: { piercing: true },
};
