import type { LevelFile } from '../../breakout/level/definition.ts';
import { Random } from '../../math/random.ts';

/** The level that a seed has at a stage, counted from 0. */
export function levelFor(seed: number, stage: number): LevelFile {
  const random = new Random(seed + stage);
  const rows = Array.from({ length: 6 }, () => {
    const half = Array.from({ length: 6 }, () => random.pick(['.', '1', '1', '2']));
    return [...half, '1', ...half.toReversed()].join('');
  });
  const rules = { collision: 'swept', speed: 17 } as const;
  return { name: 'Wall', cell: [1.7, 1], tiles: ['', '', ...rows], bat: { y: 26.5, width: 4.5 }, rules };
}
