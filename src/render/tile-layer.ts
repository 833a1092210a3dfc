import { BufferImageSource, type Container } from 'pixi.js';
import type { TileStyle } from '../ecs/style.ts';
import type { World } from '../ecs/world.ts';
import { type Color, rgbOf } from '../picture/color.ts';
import { createMesh, createSquare, type Drawable, destroyMesh, type ShadedMesh } from './drawable.ts';
import type { Sheet, Sprite } from './sheet.ts';
import { TILE_SHADER } from './tile-shader.ts';

/** How a cell looks: whole cells of the sheet, from the back to the front. */
export interface TileLook {
  /** In a cell that is not square, its ends keep their shape and its middle stretches. */
  readonly body?: Sprite;
  /** Multiplies the body's colours, and no other sprite's. */
  readonly tint?: Color;
  /** Stretched as the body is. */
  readonly trim?: Sprite;
  /** Stretched evenly over the cell. */
  readonly decal?: Sprite;
  /** Square, in the middle; with a badge, the two stand side by side. */
  readonly icon?: Sprite;
  readonly badge?: Sprite;
}

/** A cell that is to be drawn. The object is reused. */
export interface TileCell {
  readonly column: number;
  readonly row: number;
  /** As `tileAt` gives it: 0 for an empty cell. */
  readonly hits: number;
  readonly style: TileStyle;
  readonly isHidden: boolean;
}

/** Says how a cell looks, or with undefined that it shows nothing. It is asked about empty cells too. */
export type TilePainter = (cell: TileCell) => TileLook | undefined;

const TEXELS_A_CELL = 2;
const MOST_SPRITES = 255;
/** One upload costs as much as copying this many texels, so changes that are nearer to each other go up together. */
const LONGEST_GAP = 12_000;
const NOTHING: TileLook = {};

/** Draws a world's grid in one call. A frame's work grows with the cells that have changed, and not with the grid. */
export class TileLayer implements Drawable {
  readonly node: Container;
  readonly #world: World;
  readonly #paint: TilePainter;
  readonly #mesh: ShadedMesh;
  readonly #bytes: Uint8Array;
  readonly #cells: BufferImageSource;
  readonly #cell: { -readonly [Key in keyof TileCell]: TileCell[Key] };
  #revision = -1;

  constructor(world: World, sheet: Sheet, paint: TilePainter) {
    const { columns, rows, cellWidth, cellHeight } = world.grid;
    this.#world = world;
    this.#paint = paint;
    this.#cell = { column: 0, row: 0, hits: 0, style: world.styles[0], isHidden: false };
    this.#bytes = new Uint8Array(columns * rows * TEXELS_A_CELL * 4);
    this.#cells = new BufferImageSource({
      resource: this.#bytes,
      width: columns * TEXELS_A_CELL,
      height: rows,
      format: 'rgba8unorm',
      alphaMode: 'no-premultiply-alpha',
      scaleMode: 'nearest',
    });
    const pair = (x: number, y: number): object => ({ type: 'vec2<f32>', value: new Float32Array([x, y]) });
    this.node = this.#mesh = createMesh(createSquare(), TILE_SHADER, {
      uSheet: sheet.source,
      uCells: this.#cells,
      sizes: {
        uGrid: pair(columns, rows),
        uCell: pair(cellWidth, cellHeight),
        uSheetGrid: pair(sheet.columns, sheet.rows),
      },
    });
  }

  /** Paints every cell anew in the next frame, for when the painter would now answer otherwise. */
  repaint(): void {
    this.#revision = -1;
  }

  prepare(): void {
    const { grid } = this.#world;
    if (grid.revision === this.#revision) return;
    const changed: number[] = [];
    grid.forEachChange(this.#revision, (column, row) => changed.push(this.#paintCell(column, row)));
    this.#revision = grid.revision;

    const texels = Int32Array.from(changed).sort();
    for (let first = 0, last = 0; first < texels.length; first = ++last) {
      while (last + 1 < texels.length && texels[last + 1] - texels[last] <= LONGEST_GAP) last++;
      this.#cells.update(texels[first], texels[last] + TEXELS_A_CELL);
    }
  }

  destroy(): void {
    destroyMesh(this.#mesh);
    this.#cells.destroy();
  }

  /** Returns the cell's first texel. */
  #paintCell(column: number, row: number): number {
    const { grid, tiles, styles } = this.#world;
    const tile = grid.entityAt(column, row);
    const cell = this.#cell;
    cell.column = column;
    cell.row = row;
    cell.hits = tile && tiles.hits[tile];
    cell.style = styles[tile && tiles.style[tile]];
    cell.isHidden = tile !== 0 && tiles.hidden[tile] === 1;

    const look = this.#paint(cell) ?? NOTHING;
    const tint = rgbOf(look.tint ?? 0xffffff);
    const texel = (row * grid.columns + column) * TEXELS_A_CELL;
    const bytes = this.#bytes;
    const at = texel * 4;
    bytes[at] = tint >> 16;
    bytes[at + 1] = tint >> 8;
    bytes[at + 2] = tint;
    bytes[at + 3] = codeOf(look.body);
    bytes[at + 4] = codeOf(look.trim);
    bytes[at + 5] = codeOf(look.decal);
    bytes[at + 6] = codeOf(look.icon);
    bytes[at + 7] = codeOf(look.badge);
    return texel;
  }
}

function codeOf(sprite: Sprite | undefined): number {
  const code = sprite ? Math.floor(sprite.row) * sprite.sheet.columns + Math.floor(sprite.column) + 1 : 0;
  if (code > MOST_SPRITES) throw new RangeError(`Tiles can use the first ${MOST_SPRITES} cells of a sheet only`);
  return code;
}
