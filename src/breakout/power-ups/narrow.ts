import type { PowerUp } from '../mods/api.ts';

export const narrow: PowerUp = {
  description: 'A narrower bat',
  color: '#f0483e',
  icon: { stroke: 'M17 28l21 22-21 22M83 28 62 50l21 22' },
  seconds: 12,
  odds: 7,
  isBad: true,
  cancels: 'wide',
  tints: 'bat',
  tuning: { narrowBat: { value: 0.65, range: [0.1, 10] } },
  modifiers: { batWidth: ({ tuning }) => tuning.narrowBat },
};
