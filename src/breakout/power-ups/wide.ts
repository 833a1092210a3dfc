import type { PowerUp } from '../mods/api.ts';

export const wide: PowerUp = {
  description: 'A wider bat',
  color: '#55a7ff',
  icon: { stroke: 'M12 50h76M30 30 11 50l19 20M70 30l19 20-19 20' },
  seconds: 20,
  odds: 10,
  cancels: 'narrow',
  tints: 'bat',
  tuning: { wideBat: { value: 1.5, range: [0.1, 10] } },
  modifiers: { batWidth: ({ tuning }) => tuning.wideBat },
};
