import type { Game } from '../breakout/game.ts';
import { forEachTile } from '../breakout/level/field.ts';
import type { Level } from '../breakout/level/level.ts';
import { formatTime } from '../text/words.ts';

export interface Goal {
  readonly label: string;
  readonly isMet: boolean;
}

/** A star for each. */
export function goalsOf({ status, level, world }: Game): Goal[] {
  const par = parOf(level);
  const isWon = status === 'won';
  return [
    { label: 'Cleared', isMet: isWon },
    { label: 'No life lost', isMet: isWon && world.progress.livesLost === 0 },
    { label: `Within ${formatTime(par)}`, isMet: isWon && Math.floor(world.playTime) <= par },
  ];
}

/** The seconds that a good player needs: some to begin and end, and some for each hit. */
function parOf(level: Level): number {
  let hits = 0;
  forEachTile(level, (_column, _row, character) => {
    const entry = level.legend[character];
    if (!entry) hits += Number(character) || 0;
    else if (entry.kind !== 'wall' && entry.kind !== 'armoured') hits += entry.hits;
  });
  return Math.round((45 + hits * 0.55) / 5) * 5;
}

export function formatScore(score: number): string {
  return score.toLocaleString('en');
}
