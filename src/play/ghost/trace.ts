import type { Game } from '../../breakout/game.ts';
import type { Run } from '../../breakout/replay/run.ts';
import type { Vector } from '../../math/vector.ts';

/** More would be a crowd that hides the player's own. */
const MOST_BALLS = 3;

/** What is shown of a run at one step. */
export interface Frame {
  readonly score: number;
  readonly batX: number;
  readonly batWidth: number;
  readonly balls: readonly Vector[];
}

/** A run's frames, one for each step of its clock. Looking one up is free, however the player rewinds. */
export type Trace = readonly Frame[];

/** The steps on a game's clock, which stands still while it waits for a serve. Two runs race by it. */
function clockOf({ world }: Game): number {
  return world.steps - world.progress.waited;
}

/** Plays a run from its start to where it is. */
export function traceRun(run: Run): Trace {
  const { game, position: end } = run;
  const frames: Frame[] = [];
  for (let step = 0; step <= end; step++) {
    run.seek(step);
    const { x: batX = 0, width: batWidth = 0 } = game.bat() ?? {};
    const { entities, x, y } = game.world.balls;
    const balls = entities.slice(0, MOST_BALLS).map((ball) => ({ x: x[ball], y: y[ball] }));
    frames[clockOf(game)] = { score: game.score, batX, batWidth, balls };
  }
  return frames;
}

/** Where the traced run was when its clock showed what this game's does. Past its end it has only its score. */
export function frameAt(trace: Trace, game: Game): Frame {
  const last = trace[trace.length - 1];
  // Once the game is over, its result is compared with the other's.
  return (game.status === 'playing' && trace[clockOf(game)]) || { ...last, batWidth: 0, balls: [] };
}
