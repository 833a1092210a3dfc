import { inspectFile, type LevelSource } from '../../level/inspect-file.ts';
import { type Faults, LevelError, type Problem } from '../../level/problem.ts';
import { type ModOptions, rulebookOf } from '../mods/built-in.ts';
import { levelFileOf } from './definition.ts';
import type { Level } from './level.ts';
import { LEVEL_VERSION } from './limits.ts';
import { resolveLevel } from './resolve.ts';

export type Review = (level: Level, faults: Faults, options?: ModOptions) => void;

/** A level, if it can be played, and all that is wrong with it. */
export interface Inspection {
  /** Undefined if any problem is an error. */
  readonly level: Level | undefined;
  readonly problems: readonly Problem[];
}

/**
 * Checks a level and fills in its defaults. Throws a `LevelError` that lists every fault. A number in place of the
 * options is ignored, so that `sources.map(parseLevel)` works.
 */
export function parseLevel(source: LevelSource, options?: ModOptions | number): Level {
  const { level, problems } = inspectLevel(source, options);
  if (!level) throw new LevelError(problems);
  return level;
}

/** `parseLevel` without the throw, and with the warnings of a level that can be played. */
export function inspectLevel(source: LevelSource, options?: ModOptions | number): Inspection {
  return reviewLevel(source, () => {}, options);
}

/** `inspectLevel` with a further look at a valid level. The faults that `review` adds get their lines as any other. */
export function reviewLevel(source: LevelSource, review: Review, options?: ModOptions | number): Inspection {
  const rulebook = rulebookOf(options);
  const { value, problems } = inspectFile(source, {
    noun: 'level',
    version: LEVEL_VERSION,
    read(value, faults) {
      const file = levelFileOf(rulebook).read(value, [], faults);
      const level = file && resolveLevel(file, faults, rulebook);
      if (level && !faults.hasError) review(level, faults, { mods: rulebook.mods });
      return level;
    },
  });
  return { level: value, problems };
}
