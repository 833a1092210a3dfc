import type { Perk } from '../perk.ts';

export const glue: Perk = {
  name: 'glue',
  label: 'Glue',
  description: 'Catch the ball and aim, for fewer points',
  color: '#8fd16a',
  icon: { stroke: 'M50 12v50M20 80h60' },
  modifiers: { sticky: true, score: 0.8 },
};
