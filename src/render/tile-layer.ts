import type { Container } from 'pixi.js';
import type { TileStyle } from '../breakout/world/style.ts';
import type { World } from '../breakout/world/world.ts';
import { type Color, rgbOf } from '../picture/color.ts';
import { DataTexture } from './data-texture.ts';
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

const MOST_SPRITES = 255;
const NOTHING: TileLook = {};

/** Draws a world's grid in one call. A frame's work grows with the cells that have changed, and not with the grid. */
export class TileLayer implements Drawable {
  readonly node: Container;
  readonly #world: World;
  readonly #paint: TilePainter;
  readonly #mesh: ShadedMesh;
  readonly #cells: DataTexture;
  readonly #cell: { -readonly [Key in keyof TileCell]: TileCell[Key] };
  #revision = -1;

  constructor(world: World, sheet: Sheet, paint: TilePainter) {
    const { columns, rows, cellWidth, cellHeight } = world.grid;
    this.#world = world;
    this.#paint = paint;
    this.#cell = { column: 0, row: 0, hits: 0, style: world.styles[0], isHidden: false };
    this.#cells = new DataTexture(columns, rows * 2);
    const pair = (x: number, y: number): object => ({ type: 'vec2<f32>', value: new Float32Array([x, y]) });
    this.node = this.#mesh = createMesh(createSquare(), TILE_SHADER, {
      uSheet: sheet.source,
      uCells: this.#cells.source,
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
    grid.forEachChange(this.#revision, this.#paintCell);
    this.#revision = grid.revision;
    this.#cells.upload();
  }

  destroy(): void {
    destroyMesh(this.#mesh);
    this.#cells.source.destroy();
  }

  readonly #paintCell = (column: number, row: number): void => {
    const { grid, tiles, styles } = this.#world;
    const tile = grid.entityAt(column, row);
    const cell = this.#cell;
    cell.column = column;
    cell.row = row;
    cell.hits = tile && tiles.hits[tile];
    cell.style = styles[tile && tiles.style[tile]];
    cell.isHidden = tile !== 0 && tiles.hidden[tile] === 1;

    const look = this.#paint(cell) ?? NOTHING;
    const marks =
      (codeOf(look.trim) << 24) | (codeOf(look.decal) << 16) | (codeOf(look.icon) << 8) | codeOf(look.badge);
    this.#cells.set(column, row, (rgbOf(look.tint ?? 0xffffff) << 8) | codeOf(look.body));
    this.#cells.set(column, grid.rows + row, marks);
  };
}

function codeOf(sprite: Sprite | undefined): number {
  const code = sprite ? Math.floor(sprite.row) * sprite.sheet.columns + Math.floor(sprite.column) + 1 : 0;
  if (code > MOST_SPRITES) throw new RangeError(`Tiles can use the first ${MOST_SPRITES} cells of a sheet only`);
  return code;
}
