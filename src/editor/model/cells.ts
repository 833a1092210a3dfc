import { EMPTY_CELL } from '../../breakout/level/field.ts';
import type { Level } from '../../breakout/level/level.ts';
import type { Vector } from '../../math/vector.ts';

export interface Cell {
  readonly column: number;
  readonly row: number;
}

export function columnsOf({ tiles }: Level): number {
  return Array.from(tiles[0]).length;
}

export function cellAt({ cell: [width, height] }: Level, { x, y }: Vector): Cell {
  return { column: Math.floor(x / width), row: Math.floor(y / height) };
}

export function characterAt({ tiles }: Level, { column, row }: Cell): string {
  return Array.from(tiles[row] ?? '')[column] ?? EMPTY_CELL;
}

export function mirrored({ column, row }: Cell, columns: number): Cell {
  return { column: columns - 1 - column, row };
}

/** From one cell to another, both included, with no gap. */
export function lineOf(from: Cell, to: Cell): Cell[] {
  const [across, down] = [to.column - from.column, to.row - from.row];
  const steps = Math.max(Math.abs(across), Math.abs(down));
  return Array.from({ length: steps + 1 }, (_, step) => ({
    column: from.column + Math.round((across * step) / (steps || 1)),
    row: from.row + Math.round((down * step) / (steps || 1)),
  }));
}

/** Between two corners, as far as it lies within so many columns and rows. */
export function rectangleOf(one: Cell, other: Cell, columns: number, rows: number): Cell[] {
  const cells: Cell[] = [];
  const right = Math.min(Math.max(one.column, other.column), columns - 1);
  const bottom = Math.min(Math.max(one.row, other.row), rows - 1);
  for (let row = Math.max(Math.min(one.row, other.row), 0); row <= bottom; row++) {
    for (let column = Math.max(Math.min(one.column, other.column), 0); column <= right; column++) {
      cells.push({ column, row });
    }
  }
  return cells;
}

/** The cells like `start` that join it side to side. It goes no lower than the level's rows, or than `start`. */
export function regionOf(level: Level, start: Cell): Cell[] {
  const columns = columnsOf(level);
  const rows = Array.from({ length: Math.max(level.tiles.length, start.row + 1) }, (_, row) =>
    Array.from(level.tiles[row] ?? EMPTY_CELL.repeat(columns)),
  );
  const wanted = characterAt(level, start);
  const cells: Cell[] = [];
  const take = (column: number, row: number): void => {
    if (rows[row]?.[column] !== wanted) return;
    rows[row][column] = '';
    cells.push({ column, row });
  };
  take(start.column, start.row);
  for (const { column, row } of cells) {
    take(column - 1, row);
    take(column + 1, row);
    take(column, row - 1);
    take(column, row + 1);
  }
  return cells;
}
