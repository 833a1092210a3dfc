import type { Perk } from '../perk.ts';

export const needle: Perk = {
  name: 'needle',
  label: 'Needle',
  description: 'More points, with a narrower bat',
  color: '#ffc24b',
  icon: { stroke: 'M17 28l21 22-21 22M83 28 62 50l21 22' },
  modifiers: { batWidth: 0.8, score: 1.5 },
};
