import { type Files, pathFrom } from './files.ts';
import type { Part } from './part.ts';
import type { TileFinder, Tilesets } from './tilesets.ts';

export interface Template {
  /** What an object has where it is silent. */
  readonly object: Part | undefined;
  /** A template's id counts in its own tileset, not in the map's. */
  readonly findTile: TileFinder;
}

/** The template files of a map's objects. Each is read once, however many use it. */
export class Templates {
  readonly #files: Files;
  readonly #tilesets: Tilesets;
  readonly #known = new Map<Part, Template>();

  constructor(files: Files, tilesets: Tilesets) {
    this.#files = files;
    this.#tilesets = tilesets;
  }

  /** Undefined if the object has none, or its file is missing. */
  of(object: Part): Template | undefined {
    const path = pathFrom('', object.text('template'));
    const root = path && this.#files.open(path, 'template', object);
    if (!root) return undefined;
    const entry = root.child('tileset');
    const template = this.#known.get(root) ?? {
      object: root.child('object'),
      findTile: this.#tilesets.finderFor(entry ? [entry] : [], path),
    };
    this.#known.set(root, template);
    return template;
  }
}
