import { LIMITS } from '../../breakout/level/limits.ts';
import type { Brick } from '../legend.ts';
import { warnOfBackground } from './background.ts';
import { Board, indexOf, sizeOf } from './board.ts';
import type { Files } from './files.ts';
import { readIds } from './layer-data.ts';
import type { Layer } from './layers.ts';
import { Losses } from './losses.ts';
import { type Box, readObject, type Surroundings } from './objects.ts';
import type { Part } from './part.ts';
import { Templates } from './templates.ts';
import { type Thing, Things } from './things.ts';
import { drawingOffsetOf, ID_MASK, pictureSizeOf, type Tile, Tilesets } from './tilesets.ts';

/** A ball or the bat, with its box in cells. */
export interface Marker {
  readonly thing: Thing;
  readonly box: Box;
  readonly part: Part;
}

/** An object that makes bricks, with its first cell and the number of cells in which it still shows. */
interface Placed {
  readonly part: Part;
  readonly column: number;
  readonly row: number;
  cells: number;
}

/** Unpacking a chunk costs as much as this many cells, however small it is. */
const LEAST_CHUNK = 256;
const MOST_CACHED_IDS = 65_536;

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
  /** By tile id. Most maps use few ids many times, and a list is far quicker than a search of the tilesets. */
  readonly #thingsById: (Thing | undefined)[] = [];
  readonly #objectsByCell = new Map<number, Placed>();
  readonly #bricksByLayer = new Map<Part, number>();
  readonly #misfitTilesets = new Set<Part>();
  readonly #losses = {
    covered: new Losses('brick', 'objects that snap to the same cell become one brick, the last'),
    offMap: new Losses('brick', 'bricks that lie off the map are left out'),
    flat: new Losses('object', 'a point, line or polygon makes no brick; use a rectangle'),
    bats: new Losses('bat', 'a level has one bat; the first is kept'),
  };
  #bricks = 0;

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
      const before = this.#bricks;
      if (hasTiles(layer)) this.#addTiles(layer);
      else if (layer.isChosen || layer.isVisible) this.#addObjects(layer);
      if (layer.isChosen) this.#bricksByLayer.set(layer.part, this.#bricks - before);
    }
  }

  /** Says what was lost, or may not be meant. Call it once the board has its whole extent. */
  warn(): void {
    for (const losses of Object.values(this.#losses)) losses.warn();
    warnOfBackground(this.#bricksByLayer, this.board.area);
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
        const id = gid & ID_MASK;
        if (id === 0) return;
        const thing = id < MOST_CACHED_IDS ? (this.#thingsById[id] ??= this.#thingFor(id)) : this.#thingFor(id);
        const column = left + (index % columns);
        const row = top + Math.floor(index / columns);
        if (thing.is === 'brick') this.#put(column, row, thing.fields, block);
        else this.#mark({ thing, box: { x: column + 0.5, y: row + 0.5, width: 0, height: 0 }, part: block });
      });
    }
  }

  #thingFor(gid: number): Thing {
    const { tile, tileset } = this.#around.findTile(gid);
    this.#checkFit({ tile, tileset });
    const known = this.#thingsByTile.get(tile);
    if (known) return known;
    const thing = this.#around.things.read(tile ? [tile] : []);
    this.#thingsByTile.set(tile, thing);
    return thing;
  }

  /** A tile in a tile layer makes one brick in its own cell, wherever its picture is drawn. */
  #checkFit({ tile, tileset }: Tile): void {
    if (!tileset || this.#misfitTilesets.has(tileset)) return;
    const [width, height] = pictureSizeOf({ tile, tileset });
    const [x, y] = drawingOffsetOf(tileset);
    const isLarge = tileset.text('tilerendersize') !== 'grid' && (width > this.tileWidth || height > this.tileHeight);
    if (!isLarge && x === 0 && y === 0) return;
    const misfits = [
      isLarge && `are ${width} by ${height} pixels on a grid of ${this.tileWidth} by ${this.tileHeight}`,
      (x !== 0 || y !== 0) && `have an offset of ${x}, ${y} pixels`,
    ];
    this.#misfitTilesets.add(tileset);
    tileset.warn(
      `tiles of this tileset ${misfits.filter(Boolean).join(' and ')}, but each makes one brick in its own cell; ` +
        'as tile objects they would fill the cells that they cover',
    );
  }

  #addObjects(layer: Layer): void {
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
      else if (layer.isChosen) this.#fill(box, thing.fields, part);
    }
  }

  /** Snaps an object to the grid, and fills the cells that it covers. */
  #fill(box: Box, brick: Brick, part: Part): void {
    if (box.width * box.height === 0) return this.#losses.flat.add(part, box.x, box.y);
    const [columns, rows] = [box.width, box.height].map((side) => Math.max(Math.round(side), 1));
    const [left, top] = [Math.round(box.x - columns / 2), Math.round(box.y - rows / 2)];
    this.board.spend(columns * rows, part);
    const placed = { part, column: left, row: top, cells: 0 };
    for (let row = top; row < top + rows; row++) {
      for (let column = left; column < left + columns; column++) {
        if (this.#put(column, row, brick, part)) this.#cover(indexOf(column, row), placed);
      }
    }
  }

  /** Objects may overlap, as walls do at a corner. One is lost when later ones cover all of it. */
  #cover(cell: number, placed: Placed): void {
    const under = this.#objectsByCell.get(cell);
    if (under && --under.cells === 0) this.#losses.covered.add(under.part, under.column, under.row);
    this.#objectsByCell.set(cell, placed);
    placed.cells++;
  }

  #put(column: number, row: number, brick: Brick, part: Part): boolean {
    const isOnMap = this.board.put(column, row, brick, part);
    if (isOnMap) this.#bricks++;
    else this.#losses.offMap.add(part, column, row);
    return isOnMap;
  }

  #mark(marker: Marker): void {
    const { thing, box, part } = marker;
    if (thing.is === 'ball') this.balls.push(marker);
    else if (this.bat) this.#losses.bats.add(part, box.x, box.y);
    else this.bat = marker;
    if (this.balls.length > LIMITS.balls) part.refuse(`there are more than ${LIMITS.balls} balls, past the limit`);
  }
}
