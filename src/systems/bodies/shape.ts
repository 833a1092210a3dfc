import { ONE_WAY, SLOPE, type TileGrid } from '../../ecs/grid.ts';

/** A box that is less deep than this in a shape only touches it: rounding goes no deeper. */
export const TOUCH = 2.5e-10;

/**
 * A box, and a straight move that it tries. Functions share numbers through such objects, because engines allocate
 * for fractions that are passed as arguments.
 */
export class MovingBox {
  x = 0;
  y = 0;
  halfWidth = 0;
  halfHeight = 0;
  dx = 0;
  dy = 0;
  dropsThrough = false;
}

/** What a body can run into: a tile or a platform. It is a rectangle, whose top may slant down from one corner. */
export class Shape {
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  /** How far the top falls for each unit to the right. */
  gradient = 0;
  /** `TOUCH`, measured straight down from the top. */
  topTolerance = TOUCH;
  isOneWay = false;
  /** The x at which a box's lower corner is on the slope's highest point. From there on, it stands level. */
  crestX = 0;
  /** The y at which a box stands on this shape, at its present x. */
  standingY = 0;
  /** A tile's cell. */
  column = 0;
  row = 0;
  /** A platform's entity, and how far it has moved in this step. */
  entity = 0;
  dx = 0;
  dy = 0;
  /** Whether this platform is moving the present body, and so is not in its way. */
  isPushing = false;

  setTile(grid: TileGrid, column: number, row: number): void {
    const cell = row * grid.columns + column;
    this.column = column;
    this.row = row;
    this.left = column * grid.cellWidth;
    this.right = (column + 1) * grid.cellWidth;
    this.top = row * grid.cellHeight;
    this.bottom = (row + 1) * grid.cellHeight;
    this.gradient = 0;
    this.topTolerance = TOUCH;
    this.isOneWay = grid.shapes[cell] === ONE_WAY;
    const heights = grid.shapes[cell] === SLOPE && grid.tiles[grid.cells[cell]].heights;
    if (!heights) return;
    this.top = (row + 1 - Math.max(heights[0], heights[1])) * grid.cellHeight;
    this.gradient = ((heights[0] - heights[1]) * grid.cellHeight) / grid.cellWidth;
    this.topTolerance *= 1 + Math.abs(this.gradient);
  }

  /** As `setTile`, but only the tile's `area` if it has one. */
  setSensedTile(grid: TileGrid, column: number, row: number): void {
    this.setTile(grid, column, row);
    const { area } = grid.tiles[grid.cells[row * grid.columns + column]];
    if (!area) return;
    this.left = (column + area[0]) * grid.cellWidth;
    this.top = (row + area[1]) * grid.cellHeight;
    this.right = (column + (area[0] + area[2])) * grid.cellWidth;
    this.bottom = (row + (area[1] + area[3])) * grid.cellHeight;
  }

  /** Sets `crestX` and `standingY` for a box. They are not returned, since engines allocate for fractions that are. */
  under(box: MovingBox): this {
    this.crestX = this.gradient > 0 ? this.left + box.halfWidth : this.right - box.halfWidth;
    this.standingY = this.top + Math.max(this.gradient * (box.x - this.crestX), 0) - box.halfHeight;
    return this;
  }

  /** Whether a box is deeper in it than any sweep would have let it go. */
  overlaps(box: MovingBox): boolean {
    return (
      box.x + box.halfWidth - this.left > 2 * TOUCH &&
      this.right - box.x + box.halfWidth > 2 * TOUCH &&
      this.bottom - box.y + box.halfHeight > 2 * TOUCH &&
      box.y - this.under(box).standingY > 2 * this.topTolerance
    );
  }
}
