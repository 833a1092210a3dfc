import type { Game } from '../breakout/game.ts';
import { forEachTile } from '../breakout/level/field.ts';
import type { Level } from '../breakout/level/level.ts';
import { formatTime } from '../text/words.ts';
import PAR_TIMES from './par-times.json' with { type: 'json' };

/** In seconds, by the level's name, as scripts/balance/par.ts prints them. */
const MEASURED = new Map(Object.entries(PAR_TIMES));

export interface Goal {
  readonly label: string;
  readonly isMet: boolean;
}

/** A star for each. `isOurs` is for a level of Brickyard's own campaign, whose par has been measured. */
export function goalsOf({ status, level, world }: Game, isOurs: boolean): Goal[] {
  const measured = isOurs ? MEASURED.get(level.name) : undefined;
  // It was measured on normal, and a slower ball needs longer.
  const par = measured ? Math.ceil(measured / Math.min(world.tuning.ballSpeed, 1) / 5) * 5 : estimatePar(level);
  const isWon = status === 'won';
  return [
    { label: 'Cleared', isMet: isWon },
    { label: 'No life lost', isMet: isWon && world.progress.livesLost === 0 },
    { label: `Within ${formatTime(par)}`, isMet: isWon && Math.floor(world.playTime) <= par },
  ];
}

/** For a level that has not been measured, in seconds: some to begin and end, and some for each hit. */
function estimatePar(level: Level): number {
  let hits = 0;
  forEachTile(level, (_column, _row, character) => {
    const entry = level.legend[character];
    if (!entry) hits += Number(character) || 0;
    else if (entry.kind !== 'wall' && entry.kind !== 'armoured') hits += entry.hits;
  });
  return Math.round((45 + hits * 0.55) / 5) * 5;
}
