import { type Career, Gauntlet, unlockedBy } from '../../gauntlet/index.ts';
import type { Rival } from '../ghost/ghost.ts';
import { traceRun } from '../ghost/trace.ts';
import type { SavedRun } from '../storage/saved-runs.ts';
import type { Listed } from '../storage/slots.ts';

/** A whole run to race: a friend's, or the player's own. */
export interface RivalRun {
  readonly name: string;
  readonly gauntlet: Gauntlet;
}

/** A run to be played, and where it comes from. */
export interface Attempt {
  readonly gauntlet: Gauntlet;
  readonly rival?: RivalRun;
  /** The save that it was resumed from. */
  readonly origin?: Listed<SavedRun>;
}

/** Smaller seeds may be days. */
const LEAST_SEED = 1e8;

export function newAttempt(career: Career): Attempt {
  return { gauntlet: new Gauntlet(LEAST_SEED + Math.floor(Math.random() * 2 ** 31), unlockedBy(career)) };
}

/** The rival's walls, with the perks that the rival could be offered. */
export function attemptAgainst(rival: RivalRun): Attempt {
  return { gauntlet: new Gauntlet(rival.gauntlet.seed, rival.gauntlet.unlocked), rival };
}

export function scoreBefore({ runs }: Gauntlet, stage: number): number {
  return runs.slice(0, stage).reduce((sum, { game }) => sum + game.score, 0);
}

/** The ghost for the level that the player is at. A rival who never came so far has only a score. */
export function ghostFor(gauntlet: Gauntlet, { name, gauntlet: other }: RivalRun): Rival {
  const { stage } = gauntlet;
  const run = other.runs.at(stage);
  const trace = run ? traceRun(run) : [{ score: 0, batX: 0, batWidth: 0, balls: [] }];
  return { name, trace, lead: scoreBefore(gauntlet, stage) - scoreBefore(other, stage) };
}
