import type { BreakoutWorld } from '../../breakout/mods/api.ts';
import type { Perk } from '../perk.ts';

export const flawless: Perk = {
  name: 'flawless',
  label: 'Flawless',
  description: 'Clear a level without losing a life, and you gain one; the ball is faster',
  color: '#ff6f9f',
  icon: { fill: 'M30 16h40l20 24-40 48-40-48z' },
  unlock: { feat: 'runs', count: 4 },
  modifiers: { ballSpeed: 1.04 },
  on: {
    won(world) {
      if (isUnhurt(world)) world.grant('life');
    },
  },
  shows: { bat: isUnhurt },
};

function isUnhurt({ progress }: BreakoutWorld): boolean {
  return progress.livesLost === 0;
}
