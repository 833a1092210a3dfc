import type { GridShape } from '../ecs/grid.ts';
import { clamp, lerp } from '../math/scalar.ts';
import type { Vector } from '../math/vector.ts';

/** A terminal's characters are tall, so a cell takes three. */
export const CELL_WIDTH = 3;
/** Of a larger field, the part around the centre is drawn. */
const MOST_COLUMNS = 32;
const MOST_ROWS = 24;
/** How many cells beyond the field are drawn to show something that has left it. */
const FARTHEST_OUTSIDE = 3;
/** Enough to leave no gap in a line across the whole drawing. */
const SAMPLES = 2 * MOST_COLUMNS * CELL_WIDTH;

/** A part of a field in text, with numbered rows and columns. Places are in world units. */
export class AsciiCanvas {
  /** The first column and row that it shows, and how many of each. */
  readonly left: number;
  readonly top: number;
  readonly columns: number;
  readonly rows: number;
  readonly #shape: GridShape;
  readonly #lines: string[][];

  /** `drawCell` gives a cell's three characters. */
  constructor(shape: GridShape, centre: Vector, drawCell: (column: number, row: number) => string) {
    const [left, columns] = windowOn(centre.x / shape.cellWidth, shape.columns, MOST_COLUMNS);
    const [top, rows] = windowOn(centre.y / shape.cellHeight, shape.rows, MOST_ROWS);
    [this.left, this.top, this.columns, this.rows, this.#shape] = [left, top, columns, rows, shape];
    this.#lines = Array.from({ length: rows }, (_, row) =>
      Array.from({ length: columns }, (_, column) => Array.from(drawCell(left + column, top + row))).flat(),
    );
  }

  plot({ x, y }: Vector, mark: string): void {
    const line = this.#lines[Math.floor(y / this.#shape.cellHeight) - this.top];
    const at = Math.floor((x / this.#shape.cellWidth - this.left) * CELL_WIDTH);
    if (line?.[at] !== undefined) line[at] = mark;
  }

  plotLine(from: Vector, to: Vector, mark: string): void {
    for (let sample = 0; sample <= SAMPLES; sample++) {
      this.plot({ x: lerp(from.x, to.x, sample / SAMPLES), y: lerp(from.y, to.y, sample / SAMPLES) }, mark);
    }
  }

  lines(): string[] {
    const { left, top, columns } = this;
    const heading = Array.from({ length: columns }, (_, column) => `${(left + column) % 100} `.padStart(CELL_WIDTH));
    const lines = this.#lines.map((line, row) => `${String(top + row).padStart(4)} ${line.join('')}`);
    return [`     ${heading.join('')}`, ...lines].map((line) => line.trimEnd());
  }
}

/** The first cell and the count of a run of at most `most` cells around `centre`, which may lie outside the field. */
export function windowOn(centre: number, all: number, most: number): [number, number] {
  const first = clamp(Math.floor(centre), -FARTHEST_OUTSIDE, 0);
  const end = clamp(Math.floor(centre) + 1, all, all + FARTHEST_OUTSIDE);
  const count = Math.min(end - first, most);
  return [clamp(Math.floor(centre - count / 2), first, end - count), count];
}
