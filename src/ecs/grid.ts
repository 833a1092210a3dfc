/** A grid's extent in cells, and a cell's in world units. */
export interface GridShape {
  readonly columns: number;
  readonly rows: number;
  readonly cellWidth: number;
  readonly cellHeight: number;
}

/** How many of the latest changes a grid remembers; a reader that is further behind reads every cell. */
const LOG_LENGTH = 4096;
/** How many cells a clearing reaches out from its own. */
const CLEARING_REACH = 2;
/** Keeps a clearing off the solids around it, so that rounding never hides a contact. */
export const CLEARING_MARGIN = 1e-6;

/** Answers "which entity is in this cell?". The left, right and top edges are solid; the bottom is open. */
export class Grid implements GridShape {
  readonly columns: number;
  readonly rows: number;
  readonly cellWidth: number;
  readonly cellHeight: number;
  /** The field's size in world units. */
  readonly width: number;
  readonly height: number;
  /**
   * Cells to a world unit, for hot code: multiplying is several times quicker than dividing.
   * @internal
   */
  readonly perWidth: number;
  /** @internal */
  readonly perHeight: number;
  /**
   * Counts the changes to cells; see `forEachChange`.
   * @internal
   */
  revision = 0;
  /**
   * For each cell, an empty rectangle around it: centre x, centre y, half width and half height. A ball that stays
   * in one needs no collision test. It is only a cache: zeros mean "not measured", and prove nothing.
   * @internal
   */
  readonly clearings: Float64Array;
  readonly #cells: Int32Array;
  readonly #log = new Int32Array(LOG_LENGTH);
  #hasClearings = false;

  /** @internal */
  constructor({ columns, rows, cellWidth, cellHeight }: GridShape) {
    this.columns = columns;
    this.rows = rows;
    this.cellWidth = cellWidth;
    this.cellHeight = cellHeight;
    this.width = columns * cellWidth;
    this.height = rows * cellHeight;
    this.perWidth = 1 / cellWidth;
    this.perHeight = 1 / cellHeight;
    this.#cells = new Int32Array(columns * rows);
    this.clearings = new Float64Array(columns * rows * 4);
  }

  contains(column: number, row: number): boolean {
    return column >= 0 && column < this.columns && row >= 0 && row < this.rows;
  }

  /** The tile entity in a cell, or 0. */
  entityAt(column: number, row: number): number {
    return this.contains(column, row) ? this.#cells[row * this.columns + column] : 0;
  }

  isSolid(column: number, row: number): boolean {
    if (column < 0 || column >= this.columns || row < 0) return true;
    return row < this.rows && this.#cells[row * this.columns + column] !== 0;
  }

  /**
   * Visits each cell that changed since the grid had the given `revision`, some perhaps twice.
   * @internal
   */
  forEachChange(since: number, visit: (column: number, row: number) => void): void {
    const isLogged = since >= 0 && this.revision - since <= LOG_LENGTH;
    const count = isLogged ? this.revision - since : this.#cells.length;
    for (let index = 0; index < count; index++) {
      const cell = isLogged ? this.#log[(since + index) % LOG_LENGTH] : index;
      visit(cell % this.columns, Math.floor(cell / this.columns));
    }
  }

  /** Has a cell drawn again, after a system of your own has changed its tile's data. */
  markChanged(column: number, row: number): void {
    this.#log[this.revision++ % LOG_LENGTH] = row * this.columns + column;
  }

  /** @internal */
  put(column: number, row: number, entity: number): void {
    this.#cells[row * this.columns + column] = entity;
    this.markChanged(column, row);
    if (this.#hasClearings) this.#forgetClearingsNear(column, row);
  }

  /** @internal */
  empty(): void {
    this.#cells.fill(0);
    this.clearings.fill(0);
    this.#hasClearings = false;
    this.revision += LOG_LENGTH + 1;
  }

  /**
   * Grows an empty cell's clearing, a side at a time.
   * @internal
   */
  measureClearing(column: number, row: number): void {
    const at = (row * this.columns + column) * 4;
    if (this.isSolid(column, row)) return;
    let left = column;
    let right = column;
    let top = row;
    let bottom = row;
    for (let ring = 0; ring < CLEARING_REACH; ring++) {
      if (this.#isEmpty(left - 1, top, left - 1, bottom)) left--;
      if (this.#isEmpty(right + 1, top, right + 1, bottom)) right++;
      if (this.#isEmpty(left, top - 1, right, top - 1)) top--;
      if (this.#isEmpty(left, bottom + 1, right, bottom + 1)) bottom++;
    }
    this.clearings[at] = ((left + right + 1) * this.cellWidth) / 2;
    this.clearings[at + 1] = ((top + bottom + 1) * this.cellHeight) / 2;
    this.clearings[at + 2] = ((right + 1 - left) * this.cellWidth) / 2 - CLEARING_MARGIN;
    this.clearings[at + 3] = ((bottom + 1 - top) * this.cellHeight) / 2 - CLEARING_MARGIN;
    this.#hasClearings = true;
  }

  #isEmpty(left: number, top: number, right: number, bottom: number): boolean {
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) if (this.isSolid(column, row)) return false;
    }
    return true;
  }

  #forgetClearingsNear(column: number, row: number): void {
    const from = Math.max(column - CLEARING_REACH, 0);
    const to = Math.min(column + CLEARING_REACH + 1, this.columns);
    for (let near = Math.max(row - CLEARING_REACH, 0); near <= row + CLEARING_REACH && near < this.rows; near++) {
      this.clearings.fill(0, (near * this.columns + from) * 4, (near * this.columns + to) * 4);
    }
  }
}
