import type { Perk } from '../perk.ts';

export const boulder: Perk = {
  name: 'boulder',
  label: 'Boulder',
  description: 'A huge ball, but a faster one',
  color: '#a9b6cc',
  icon: { stroke: 'M20 50a30 30 0 1 0 60 0a30 30 0 1 0-60 0' },
  unlock: { feat: 'bricks', count: 300 },
  modifiers: { ballSize: 2, ballSpeed: 1.1 },
};
