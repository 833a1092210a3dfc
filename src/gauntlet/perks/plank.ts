import type { Perk } from '../perk.ts';

export const plank: Perk = {
  name: 'plank',
  label: 'Plank',
  description: 'A much wider bat, but a faster ball',
  color: '#55a7ff',
  icon: { stroke: 'M12 50h76M30 30 11 50l19 20M70 30l19 20-19 20' },
  modifiers: { batWidth: 1.5, ballSpeed: 1.1 },
};
