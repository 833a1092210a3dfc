import type { BreakoutWorld } from './game-world.ts';

/** What the combo multiplies points by just now. */
export function multipleOf({ progress, tuning }: BreakoutWorld): number {
  return Math.min(1 + Math.floor(progress.combo / tuning.bricksPerMultiple), tuning.mostMultiple);
}

/** Scores each hit and break. Bricks broken between two touches of the bat build a combo. */
export function scoreHits(world: BreakoutWorld): void {
  const { events, progress, tuning } = world;
  for (let index = 0; index < events.count; index++) {
    const event = events.at(index);
    if (event.type === 'bat') progress.combo = 0;
    if (event.type !== 'hit' && event.type !== 'break') continue;
    // With no bat to end a combo, there is none to build.
    const multiple = world.level.bat ? multipleOf(world) : 1;
    event.points = (event.type === 'hit' ? tuning.hitPoints : tuning.breakPoints) * multiple;
    progress.score += event.points;
    progress.hitAt = world.steps;
    if (event.type === 'hit' || !world.level.bat) continue;
    progress.broken++;
    progress.streak++;
    progress.bestCombo = Math.max(progress.bestCombo, ++progress.combo);
  }
}
