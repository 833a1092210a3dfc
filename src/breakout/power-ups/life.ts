import type { PowerUp } from '../mods/api.ts';

/** As many as a game can start with. */
const MOST_LIVES = 99;

export const life: PowerUp = {
  description: 'One more life',
  color: '#ff6f9f',
  icon: 'M50 84C22 64 13 49 13 36c0-23 30-28 37-5 7-23 37-18 37 5 0 13-9 28-37 48z',
  odds: 1,
  onCollect({ progress }) {
    progress.lives = Math.min(progress.lives + 1, MOST_LIVES);
  },
};
