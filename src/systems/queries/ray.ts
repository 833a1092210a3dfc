import type { TileGrid } from '../../ecs/grid.ts';

/** Which sides of a ray's line something lies on, as bits. */
export const BOTH_SIDES = 3;

/**
 * A ray as one axis sees it. All that lies beyond an edge of the map counts as one endless cell, numbered -1 or
 * `count`, so that no ray has more cells to cross than the map has columns and rows.
 */
export class Axis {
  from = 0;
  to = 0;
  /** The ray's line goes through `anchor` in the direction `delta`. */
  anchor = 0;
  delta = 0;
  /** A cell's size, its inverse, and the number of cells. */
  size = 0;
  perSize = 0;
  count = 0;
  /** 1 or -1: which way the cells are walked. */
  step = 1;
  /** The first cell and the last. At an end that lies on a grid line, it is the cell ahead. */
  first = 0;
  last = 0;
  /** The point that is being looked at. After a hit, these three describe it. */
  at = 0;
  cell = 0;
  normal = 0;

  findEnds(): void {
    this.step = this.to < this.from ? -1 : 1;
    const { at } = this;
    this.at = this.to;
    this.last = this.cellToward(this.step);
    this.at = this.from;
    this.first = this.cellToward(this.step);
    this.at = at;
  }

  /** The cell that holds `at`. On a grid line, it is the one after the line for 1, and the one before it for -1. */
  cellToward(step: number): number {
    const { at, size, count } = this;
    const guess = at * this.perSize;
    // The nearest line decides, because the product may have been rounded across it.
    const line = guess <= 0 ? 0 : guess >= count ? count : (guess + 0.5) | 0;
    return at > line * size || (at === line * size && step > 0) ? line : line - 1;
  }

  /** Whether the ray runs along one of this axis's grid lines. */
  isOnLine(): boolean {
    return this.from === this.to && this.first >= 0 && this.first * this.size === this.from;
  }

  /** Puts `at` on the line by which the ray comes into a cell. */
  enter(cell: number): void {
    this.at = (this.step > 0 ? cell : cell + 1) * this.size;
  }

  /** Puts `at` where the ray is when it has come to the other axis's `at`. */
  follow(other: Axis): void {
    this.at = this.anchor + ((other.at - other.anchor) * this.delta) / other.delta;
    this.confine();
  }

  /** Keeps rounding from putting `at` outside `cell`, or beyond an end of the ray. */
  confine(): void {
    const { at, cell, size } = this;
    let low = this.step > 0 ? this.from : this.to;
    let high = this.step > 0 ? this.to : this.from;
    if (cell >= 0 && cell * size > low) low = cell * size;
    if (cell < this.count && (cell + 1) * size < high) high = (cell + 1) * size;
    this.at = at > low ? (at < high ? at : high) : low;
  }
}

/** A ray, and what it hit. Casts share numbers through it, because engines allocate for fractions that are arguments. */
export class Ray {
  readonly x = new Axis();
  readonly y = new Axis();
  stopsAtOneWay = false;

  /** Works out the rest from each axis's `from` and `to`. */
  aim(grid: TileGrid): void {
    const { x, y } = this;
    x.size = grid.cellWidth;
    y.size = grid.cellHeight;
    x.perSize = grid.perWidth;
    y.perSize = grid.perHeight;
    x.count = grid.columns;
    y.count = grid.rows;
    x.findEnds();
    y.findEnds();

    // The end that is nearer the origin is the more precise, and a ray and its reverse then round alike.
    const lead = Math.abs(x.from) + Math.abs(y.from) - (Math.abs(x.to) + Math.abs(y.to));
    const isFromNearer = lead < 0 || (lead === 0 && x.step > 0);
    x.anchor = isFromNearer ? x.from : x.to;
    y.anchor = isFromNearer ? y.from : y.to;
    x.delta = x.to - x.from;
    y.delta = y.to - y.from;
    if (Math.abs(x.delta) + Math.abs(y.delta) > 1e100) this.#shortenDelta();
  }

  /** Positive on one side of the ray's line, and negative on the other. Every test of a corner is this one. */
  sideOf(x: number, y: number): number {
    return this.x.delta * (y - this.y.anchor) - this.y.delta * (x - this.x.anchor);
  }

  /** Keeps products finite. */
  #shortenDelta(): void {
    const { x, y } = this;
    const across = x.to / 2 - x.from / 2;
    const down = y.to / 2 - y.from / 2;
    const longer = Math.max(Math.abs(across), Math.abs(down));
    x.delta = across / longer;
    y.delta = down / longer;
  }
}
