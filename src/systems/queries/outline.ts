import { SLOPE, SOLID, type TileGrid } from '../../ecs/grid.ts';

/** An overlap that is no deeper than this comes of rounding, and counts as a touch. */
export const TOUCH = 1e-9;

/** A cell's index into `TILE_SHAPES`, beyond the edges too. */
export function shapeAt(grid: TileGrid, column: number, row: number): number {
  if (grid.contains(column, row)) return grid.shapes[row * grid.columns + column];
  return grid.isSolid(column, row) ? SOLID : 0;
}

/** The filled part of a cell: all that is under a floor from (`left`, `leftY`) to (`right`, `rightY`). */
export class Outline {
  left = 0;
  right = 0;
  top = 0;
  bottom = 0;
  leftY = 0;
  rightY = 0;
  /** Results are kept here, because engines allocate for a fraction that is returned. */
  floorY = 0;
  /** What `Ray.sideOf` gives for the floor's ends. */
  leftSide = 0;
  rightSide = 0;

  /** False if the cell is neither solid nor a slope. A cell beyond an edge has no end on that side. */
  read(grid: TileGrid, column: number, row: number): boolean {
    const shape = shapeAt(grid, column, row);
    if (shape !== SOLID && shape !== SLOPE) return false;
    const { cellWidth, cellHeight } = grid;
    this.left = column < 0 ? -Number.MAX_VALUE : column * cellWidth;
    this.right = column < grid.columns ? (column + 1) * cellWidth : Number.MAX_VALUE;
    this.top = this.leftY = this.rightY = row < 0 ? -Number.MAX_VALUE : row * cellHeight;
    this.bottom = row < grid.rows ? (row + 1) * cellHeight : Number.MAX_VALUE;
    const heights = shape === SLOPE && grid.tileAt(column, row).heights;
    if (heights) {
      this.leftY = (row + 1 - heights[0]) * cellHeight;
      this.rightY = (row + 1 - heights[1]) * cellHeight;
    }
    return true;
  }

  /** Whether it fills its cell. */
  isFull(): boolean {
    return this.leftY === this.top && this.rightY === this.top;
  }

  /** Sets `floorY` for an x, or for the nearer end. */
  findFloor({ at }: { readonly at: number }): void {
    const share = Math.max((at - this.left) / (this.right - this.left), 0);
    this.floorY = at >= this.right ? this.rightY : this.leftY + (this.rightY - this.leftY) * share;
  }
}
