import type { LevelFile } from '../../breakout/level/definition.ts';
import { PALETTE } from '../../picture/palette.ts';
import { fieldAt, mirrored } from '../walls/generate.ts';

/** The boss flies above this row, and its shields begin there. */
export const SHIELD_ROW = 7;

/** One for each phase. Each has gaps, so that good aim gets through at once. */
export const SHIELDS = [
  ['aa..aaa', '.aa..aa', '..*....'],
  ['b..bbb.', 'bb..bbb', '.b...b.'],
  ['.cc..cc', 'cXcc..c', '.cc...c'],
].map((shield) => shield.map((half) => mirrored(Array.from(half))));

export const SHIELD_BRICKS = {
  a: { hits: 2, color: PALETTE.violet },
  b: { hits: 2, color: PALETTE.rose },
  c: { hits: 3, color: PALETTE.ember },
  X: { kind: 'explosive' },
  '*': { color: PALETTE.cream, drops: 'multiball' },
} as const;

export function lairAt(stage: number): LevelFile {
  return {
    name: 'The Warden',
    hint: 'Hit the eye, and dodge its fire. A second burn while you are alight costs a life.',
    tiles: [...Array.from({ length: SHIELD_ROW }, () => '.'), ...SHIELDS[0]],
    legend: SHIELD_BRICKS,
    ...fieldAt(stage),
  };
}
