import type { LevelFile } from '../breakout/level/definition.ts';
import { WALL_CELL } from '../level/rows.ts';

export type Brick = NonNullable<LevelFile['legend']>[string];

/** The code points that legend keys are taken from, first and last: A to Z, a to z, more Latin letters, ideographs. */
const ALPHABETS = [
  [0x41, 0x5a],
  [0x61, 0x7a],
  [0xc0, 0x24f],
  [0x4e00, 0x9fa5],
];

/** The alphabets have room for this many sorts of brick. */
export const MOST_SORTS = 20_000;

/** Gives each sort of brick a character, and keeps a legend of those that the format has no character for. */
export class Legend {
  readonly #keys = new Map<string, string>();
  readonly #entries: Record<string, Brick> = {};

  get size(): number {
    return this.#keys.size;
  }

  /** The `legend` field of a level file, or nothing if there is no need of one. */
  get field(): Pick<LevelFile, 'legend'> {
    return this.size > 0 ? { legend: this.#entries } : {};
  }

  characterFor({ hits = 1, kind = 'plain', color, drops, options }: Brick): string {
    if (kind === 'wall' && !color) return WALL_CELL;
    if (kind === 'plain' && !color && !drops) return String(hits);
    const breaks = kind !== 'wall';
    const entry: Brick = {
      ...(breaks && hits > 1 && { hits }),
      ...(kind !== 'plain' && { kind }),
      ...(color && { color }),
      ...(breaks && drops && { drops }),
      ...(options && { options }),
    };
    const sort = JSON.stringify(entry);
    const key = this.#keys.get(sort) ?? letterAt(this.size);
    this.#keys.set(sort, key);
    this.#entries[key] = entry;
    return key;
  }
}

function letterAt(index: number, [[first, last], ...rest] = ALPHABETS): string {
  return first + index <= last ? String.fromCodePoint(first + index) : letterAt(index - (last - first + 1), rest);
}
