import type { PowerUp } from '../mods/api.ts';

function prize(points: number, label: string, icon: string, pitch: number): PowerUp {
  return {
    label: `${label} points`,
    description: 'A bonus to your score',
    color: '#ffc24b',
    icon,
    onCollect({ progress, modifiers }) {
      progress.score += Math.round(points * modifiers.score);
    },
    cues: { collect: { sound: 'good', pitch } },
  };
}

/** Less and more than `points` gives: a coin, two coins, an ingot, a gem and a crown. */
export const pointPrizes = {
  'points-200': prize(200, '200', 'M34 50a16 16 0 0 0 32 0a16 16 0 0 0-32 0z', 0.8),
  'points-500': prize(
    500,
    '500',
    'M12 50a15 15 0 0 0 30 0a15 15 0 0 0-30 0zM58 50a15 15 0 0 0 30 0a15 15 0 0 0-30 0z',
    0.9,
  ),
  'points-2000': prize(2000, '2,000', 'M28 34h44l16 34H12z', 1.12),
  'points-5000': prize(5000, '5,000', 'M30 22h40l17 20-37 42-37-42z', 1.26),
  'points-10000': prize(10_000, '10,000', 'M20 78 13 28l22 20 15-28 15 28 22-20-7 50z', 1.5),
};
