import { ReplayError, type TileMap } from 'brickyard';
import type { SaveFormat } from 'brickyard/web';
import { HZ, type Run, startRun } from './rules/room.ts';

export interface BestRun {
  readonly steps: number;
  /** What `Recording.save` gave. */
  readonly recording: string;
}

/** Each room has a slot, by its name. */
export const BEST_RUN_FORMAT: SaveFormat<BestRun> = {
  name: 'brickyard.platformer.best',
  version: 1,
  check(stored) {
    const { steps, recording } = stored as BestRun;
    if (!Number.isInteger(steps) || typeof recording !== 'string') throw new Error('it is not a run');
    return { steps, recording };
  },
};

/** A second world that plays the best run. One from before a change to the room or the rules has no ghost. */
export function loadGhost(map: TileMap, best: BestRun | undefined): Run | undefined {
  if (!best) return undefined;
  const ghost = startRun(map);
  try {
    ghost.load(best.recording);
  } catch (error) {
    if (error instanceof ReplayError) return undefined;
    throw error;
  }
  ghost.seek(0);
  return ghost;
}

export const formatTime = (steps: number): string => `${(steps / HZ).toFixed(2)} s`;
