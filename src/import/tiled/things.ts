import { BRICK_KINDS } from '../../breakout/level/names.ts';
import { nearest, quote } from '../../text/words.ts';
import type { Brick } from '../legend.ts';
import type { Part } from './part.ts';
import { type Properties, readProperties } from './properties.ts';

/** What a tile or an object stands for. */
export type Thing =
  | { readonly is: 'brick'; readonly fields: Brick }
  | { readonly is: 'ball'; readonly fields: Properties<'ball'> }
  | { readonly is: 'bat'; readonly fields: Properties<'bat'> };

const CLASSES = ['ball', 'bat', ...BRICK_KINDS];

/** Reads what tiles and objects stand for. A tile or template that many use is read, and its faults reported, once. */
export class Things {
  readonly #known = { brick: new Map<Part, object>(), ball: new Map<Part, object>(), bat: new Map<Part, object>() };
  readonly #classes = new Map<Part, string>();

  /** `parts` run from the tile, through the template, to the object: each overrides those before it. */
  read(parts: readonly Part[]): Thing {
    const className = this.classOf(parts);
    const is = className === 'ball' || className === 'bat' ? className : 'brick';
    const kind = BRICK_KINDS.find((name) => name === className);
    const fields: object = kind ? { kind } : {};
    for (const part of parts) {
      const own = this.#known[is].get(part) ?? readProperties(part, is);
      this.#known[is].set(part, own);
      Object.assign(fields, own);
    }
    return { is, fields };
  }

  /** The last class that is given, if it is one that we know. */
  classOf(parts: readonly Part[]): string | undefined {
    const className = parts.map((part) => this.#classOfPart(part)).findLast(Boolean);
    return CLASSES.find((name) => name === className);
  }

  #classOfPart(part: Part): string {
    const known = this.#classes.get(part);
    if (known !== undefined) return known;
    const { className } = part;
    const meant = className === 'paddle' ? 'bat' : nearest(className, CLASSES);
    if (meant && meant !== className) part.warn(`the class ${quote(className)} is not used; did you mean "${meant}"?`);
    this.#classes.set(part, className);
    return className;
  }
}
