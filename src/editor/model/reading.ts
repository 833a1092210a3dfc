import { conform } from '../../level/fields.ts';
import { LEVEL_FILE, type LevelFile } from '../../breakout/level/definition.ts';
import { textOf } from '../../level/decode-text.ts';
import type { Level } from '../../breakout/level/level.ts';
import { LIMITS } from '../../breakout/level/limits.ts';
import { inspectLevel, JSON_LIMITS } from '../../breakout/level/parse.ts';
import { Faults, type Problem } from '../../level/problem.ts';
import { readJson } from '../../level/read-json.ts';
import { resolveLevel } from '../../breakout/level/resolve.ts';

/** A level that can be drawn and edited, though perhaps not played: a ball may be inside a brick. */
export interface Sketch {
  /** What the author wrote, with no default filled in. */
  readonly file: LevelFile;
  readonly level: Level;
  /** The balls, by index, and the bat, if they cannot start where they are. */
  readonly misplaced: ReadonlySet<number | 'bat'>;
}

export interface Reading {
  /** Undefined if writing it back would lose any of the text, such as a misspelt key. */
  readonly sketch: Sketch | undefined;
  readonly problems: readonly Problem[];
  readonly isPlayable: boolean;
}

export function readText(text: string): Reading {
  const faults = new Faults();
  const value = text.length > LIMITS.bytes ? undefined : readJson(textOf(text).trimEnd(), JSON_LIMITS, faults);
  const file = value !== undefined && conform(LEVEL_FILE, Array.isArray(value) ? { tiles: value } : value, faults);
  // With no error, the draft has no holes.
  const sketch = file && !faults.hasError ? sketchOf(file as LevelFile, faults) : undefined;
  // The parser has the last word on what is wrong, and where. A clean level is spared the second reading.
  const problems = sketch && faults.list.length === 0 ? [] : inspectLevel(text).problems;
  return { sketch, problems, isPlayable: sketch !== undefined && !faults.hasError };
}

export function sketchOf(file: LevelFile, faults = new Faults()): Sketch | undefined {
  const level = resolveLevel(file, faults);
  const misplaced = new Set<number | 'bat'>();
  for (const { path, isWarning } of faults.list) {
    if (!isWarning && path[0] === 'balls') misplaced.add(Number(path[1]));
    if (!isWarning && path[0] === 'bat') misplaced.add('bat');
  }
  return level && { file, level, misplaced };
}
