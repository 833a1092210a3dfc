import { isRecord } from '../../level/fields.ts';
import { type Files, pathFrom } from './files.ts';
import { LARGEST_ID } from './layer-data.ts';
import type { Part } from './part.ts';

/** An id without its top four bits, which flip and rotate the picture. */
export const ID_MASK = 0x0fff_ffff;

/** What a tileset says of a tile: nothing at all, if it is missing. */
export interface Tile {
  readonly tileset?: Part;
  readonly tile?: Part;
}

/** Finds a tile by its global id. */
export type TileFinder = (gid: number) => Tile;

/** The tilesets of a map or of a template. Each is read once, however many name it. */
export class Tilesets {
  readonly #files: Files;
  readonly #tiles = new Map<Part, Map<number, Part>>();

  constructor(files: Files) {
    this.#files = files;
  }

  /** `base` is the path of the file that `entries` are in. */
  finderFor(entries: readonly Part[], base = ''): TileFinder {
    const sets = entries.map((entry) => {
      const source = entry.text('source');
      const tileset = source ? this.#files.open(pathFrom(base, source), 'tileset', entry) : entry;
      return { first: entry.whole('firstgid', 1, [1, LARGEST_ID]), tileset };
    });
    sets.sort((one, other) => one.first - other.first);
    return (gid) => {
      const id = gid & ID_MASK;
      // By halves, to the last set that begins at or before the id.
      let [low, high] = [-1, sets.length];
      while (high - low > 1) {
        const middle = (low + high) >> 1;
        if (sets[middle].first <= id) low = middle;
        else high = middle;
      }
      if (low < 0) return {};
      const { first, tileset } = sets[low];
      return { tileset, tile: tileset && this.#tilesOf(tileset).get(id - first) };
    };
  }

  #tilesOf(tileset: Part): Map<number, Part> {
    const tiles = this.#tiles.get(tileset) ?? new Map(listTiles(tileset));
    this.#tiles.set(tileset, tiles);
    return tiles;
  }
}

function listTiles(tileset: Part): [id: number, tile: Part][] {
  if (isRecord(tileset.fields.tiles) || tileset.fields.tileproperties) {
    tileset.refuse('this tileset is in the JSON of Tiled 1.1 or earlier; open the map in Tiled and save it again');
  }
  return tileset.list('tiles').map((tile) => [tile.whole('id'), tile]);
}
