import { LIMITS } from '../../breakout/level/limits.ts';
import type { Brick } from '../legend.ts';
import { Board, sizeOf } from './board.ts';
import type { Files } from './files.ts';
import { readIds } from './layer-data.ts';
import type { Layer } from './layers.ts';
import { type Box, readObject, type Surroundings } from './objects.ts';
import type { Part } from './part.ts';
import { Templates } from './templates.ts';
import { type Thing, Things } from './things.ts';
import { ID_MASK, Tilesets } from './tilesets.ts';

/** A ball or the bat, with its box in cells. */
export interface Marker {
  readonly thing: Thing;
  readonly box: Box;
  readonly part: Part;
}

/** Unpacking a chunk costs as much as this many cells, however small it is. */
const LEAST_CHUNK = 256;

/** Goes through a map's layers, and gathers its bricks, balls and bat. */
export class Survey {
  readonly board: Board;
  readonly balls: Marker[] = [];
  bat: Marker | undefined;
  /** A cell's size in pixels. */
  readonly tileWidth: number;
  readonly tileHeight: number;
  readonly #around: Surroundings;
  readonly #thingsByTile = new Map<Part | undefined, Thing>();
  readonly #warned = new Set<string>();

  constructor(map: Part, files: Files) {
    this.board = new Board(map);
    this.tileWidth = map.whole('tilewidth', undefined, [1, 1e6]);
    this.tileHeight = map.whole('tileheight', undefined, [1, 1e6]);
    const tilesets = new Tilesets(files);
    const findTile = tilesets.finderFor(map.list('tilesets'));
    this.#around = { map, findTile, templates: new Templates(files, tilesets), things: new Things() };
  }

  add(layers: readonly Layer[]): void {
    const hasTiles = ({ part, isChosen }: Layer): boolean => isChosen && part.text('type') === 'tilelayer';
    // Too many cells are refused by their stated sizes, before any is unpacked.
    for (const { part } of layers.filter(hasTiles)) {
      for (const { block, columns, rows } of this.#blocksOf(part)) {
        this.board.spend(Math.max(columns * rows, LEAST_CHUNK), block);
      }
    }
    for (const layer of layers) {
      if (hasTiles(layer)) this.#addTiles(layer);
      else if (layer.isChosen || layer.isVisible) this.#addObjects(layer);
    }
  }

  /** A layer's chunks, or else the layer itself. */
  #blocksOf(layer: Part): { block: Part; columns: number; rows: number }[] {
    const { chunks, data } = layer.fields;
    const isBlank = this.board.isInfinite && (typeof data === 'string' ? data.trim() === '' : data === undefined);
    return (chunks || isBlank ? layer.list('chunks') : [layer]).map((block) => {
      const [columns, rows] = sizeOf(block, block === layer ? 'layer' : 'chunk');
      return { block, columns, rows };
    });
  }

  #addTiles({ part, x, y }: Layer): void {
    for (const { block, columns, rows } of this.#blocksOf(part)) {
      const left = block.whole('x', 0) + Math.round(x / this.tileWidth);
      const top = block.whole('y', 0) + Math.round(y / this.tileHeight);
      readIds(part, block, columns * rows).forEach((gid, index) => {
        if ((gid & ID_MASK) === 0) return;
        const thing = this.#thingFor(gid);
        const column = left + (index % columns);
        const row = top + Math.floor(index / columns);
        if (thing.is === 'brick') this.#put(column, row, thing.fields, block);
        else this.#mark({ thing, box: { x: column + 0.5, y: row + 0.5, width: 0, height: 0 }, part: block });
      });
    }
  }

  #thingFor(gid: number): Thing {
    const { tile } = this.#around.findTile(gid);
    const known = this.#thingsByTile.get(tile);
    if (known) return known;
    const thing = this.#around.things.read(tile ? [tile] : []);
    this.#thingsByTile.set(tile, thing);
    return thing;
  }

  #addObjects(layer: Layer): void {
    const taken = new Set<string>();
    for (const part of layer.part.list('objects')) {
      const object = readObject(part, this.#around);
      if (!object) continue;
      const { thing, box: pixels } = object;
      const box = {
        x: (pixels.x + layer.x) / this.tileWidth,
        y: (pixels.y + layer.y) / this.tileHeight,
        width: pixels.width / this.tileWidth,
        height: pixels.height / this.tileHeight,
      };
      if (thing.is !== 'brick') this.#mark({ thing, box, part });
      else if (layer.isChosen) this.#fill(box, thing.fields, part, taken);
    }
  }

  /** Snaps an object to the grid, and fills the cells that it covers. `taken` holds where its layer's others begin. */
  #fill(box: Box, brick: Brick, part: Part, taken: Set<string>): void {
    if (box.width * box.height === 0)
      return this.#warnOnce(part, 'a point, line or polygon makes no brick; use a rectangle');
    const [columns, rows] = [box.width, box.height].map((side) => Math.max(Math.round(side), 1));
    const [left, top] = [Math.round(box.x - columns / 2), Math.round(box.y - rows / 2)];
    this.board.spend(columns * rows, part);
    const corner = `${left},${top}`;
    if (taken.has(corner)) this.#warnOnce(part, 'objects that snap to the same cell become one brick, the last');
    taken.add(corner);
    for (let row = top; row < top + rows; row++) {
      for (let column = left; column < left + columns; column++) this.#put(column, row, brick, part);
    }
  }

  #put(column: number, row: number, brick: Brick, part: Part): void {
    if (!this.board.put(column, row, brick, part)) this.#warnOnce(part, 'bricks that lie off the map are left out');
  }

  #mark(marker: Marker): void {
    const { thing, part } = marker;
    if (thing.is === 'ball') this.balls.push(marker);
    else if (this.bat) this.#warnOnce(part, 'a level has one bat; the first is kept');
    else this.bat = marker;
    if (this.balls.length > LIMITS.balls) part.refuse(`there are more than ${LIMITS.balls} balls, past the limit`);
  }

  #warnOnce(part: Part, message: string): void {
    if (!this.#warned.has(message)) part.warn(message);
    this.#warned.add(message);
  }
}
