import * as v from 'valibot';
import type { SaveFormat } from '../../app/save-slots.ts';
import type { Difficulty } from '../../breakout/rules/tuning.ts';

const BEST = v.object({ score: v.number(), stars: v.picklist([0, 1, 2, 3]) });

/** The best that was done in one level, at one difficulty. No stars means that it was never won. */
export type Best = v.InferOutput<typeof BEST>;

export const BEST_FORMAT: SaveFormat<Best> = { name: 'best', version: 1, check: (stored) => v.parse(BEST, stored) };

export function bestSlot(path: string, difficulty: Difficulty): string {
  return `${difficulty}/${path}`;
}

export function betterOf(one: Best, other: Best = one): Best {
  return { score: Math.max(one.score, other.score), stars: one.stars > other.stars ? one.stars : other.stars };
}
