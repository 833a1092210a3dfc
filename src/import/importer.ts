import type { LevelFile } from '../breakout/level/definition.ts';
import type { Problem } from '../level/problem.ts';

/** What `importLevels` cannot learn from the file itself. */
export interface ImportOptions {
  /** The file's name, which names the levels that have none of their own. */
  readonly name?: string;
  /** The one layer or group of a Tiled map to take bricks from, visible or not. By default, all that are visible. */
  readonly layer?: string;
  /**
   * Gives a tileset or template by its path from the map's folder. If it returns undefined or throws, the file is
   * missing, which is a warning. The path is the map's word: it may be absolute, or begin with `..`.
   */
  readonly readFile?: (path: string) => string | Uint8Array | undefined;
}

/** One level from another tool. */
export interface ImportedLevel {
  /** The level as it would be saved, with no default spelled out. `parseLevel` accepts it. */
  readonly file: LevelFile;
  /** What was changed or left out, each with its place in the source. */
  readonly warnings: readonly Problem[];
}

export interface Importer {
  /** Finishes the sentence "this is not …". */
  readonly format: string;
  /** How a file of this format begins. */
  readonly opening: RegExp;
  readonly read: (text: string, options: ImportOptions) => ImportedLevel[];
}

/** The most characters in a level's name or author. */
const LONGEST_NAME = 200;

/** A name that fits the level format, cut between characters. */
export function fitName(name: string): string {
  return name
    .trim()
    .slice(0, LONGEST_NAME)
    .replace(/\p{Cs}$/u, '');
}
