import type { PowerUp } from '../mods/api.ts';

export const points: PowerUp = {
  description: 'A bonus to your score',
  color: '#ffc24b',
  icon: 'M50 14L61 39L88 42L68 60L74 86L50 73L26 86L32 60L12 42L39 39z',
  odds: 9,
  tuning: { bonusPoints: { value: 1000, range: [0, 10_000] } },
  onCollect({ progress, tuning, modifiers }) {
    progress.score += Math.round(tuning.bonusPoints * modifiers.score);
  },
};
