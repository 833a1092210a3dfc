import { vetMods } from './vet-mods.ts';
import type { LevelSource } from '../../level/inspect-file.ts';
import type { Problem } from '../../level/problem.ts';
import { reviewLevel } from '../level/parse.ts';
import { type ModOptions, rulebookOf } from '../mods/built-in.ts';
import { DifficultyGauge } from './difficulty.ts';
import { refuseUnreachable } from './review.ts';
import { playTrials, type Trial } from './trials.ts';
import { hasBricks } from './unreachable.ts';

/** What `checkLevel` found. */
export interface LevelCheck {
  /** Whether the level is valid, and every brick can be reached. */
  readonly ok: boolean;
  readonly problems: readonly Problem[];
  /** Whether the autopilot won at least once. */
  readonly beaten: boolean;
  /** `unwinnable` is proven. `not-won` proves nothing: a person may still win. */
  readonly verdict: 'won' | 'not-won' | 'unwinnable' | 'no-bricks' | 'invalid';
  /** The autopilot's mean time to win, if it did. */
  readonly seconds?: number;
  /** An estimate from 1 to 10, for a level with a bat that the autopilot won. */
  readonly difficulty?: number;
  readonly trials: readonly Trial[];
}

/** Validates a level, looks for bricks that nothing can reach, and then has the autopilot play it. */
export function checkLevel(source: LevelSource, options?: ModOptions | number): LevelCheck {
  const { mods } = rulebookOf(options);
  let isUnwinnable = false;
  const { level, problems } = reviewLevel(
    source,
    (valid, faults) => {
      isUnwinnable = refuseUnreachable(valid, faults, { mods });
    },
    { mods },
  );
  const unplayed = { ok: level !== undefined, problems, beaten: false, trials: [] };
  if (!level) return { ...unplayed, verdict: isUnwinnable ? 'unwinnable' : 'invalid' };
  if (!hasBricks(level, { mods })) return { ...unplayed, verdict: 'no-bricks' };

  vetMods(level, { mods });
  const gauge = new DifficultyGauge();
  const trials = playTrials(level, gauge.watch, { mods });
  const wins = trials.filter((trial) => trial.outcome === 'won');
  if (wins.length === 0) return { ...unplayed, verdict: 'not-won', trials };
  return {
    ...unplayed,
    beaten: true,
    verdict: 'won',
    seconds: Math.round(wins.reduce((sum, win) => sum + win.seconds, 0) / wins.length),
    ...(level.bat && { difficulty: gauge.estimate(level.rules.lives * trials.length) }),
    trials,
  };
}
