import { WALL } from '../breakout/world/style.ts';
import type { World } from '../breakout/world/world.ts';
import { EMPTY_CELL, WALL_CELL } from '../breakout/level/field.ts';
import { quote } from '../text/words.ts';

/** A field in ASCII: one text with a line for each row, indented as you like, or a list of rows. */
export type AsciiField = string | readonly string[];

export const BALL_MARK = 'o';
export const BAT_MARK = '=';

/** A drawing's rows, without the indentation that they share or the blank lines around them. */
export function rowsOf(drawing: AsciiField): string[] {
  if (Array.isArray(drawing) && drawing.every((row) => typeof row === 'string')) return [...drawing];
  if (typeof drawing !== 'string') throw new TypeError(`A field must be text or rows of text, not ${quote(drawing)}`);
  const lines = drawing.split('\n').map((line) => line.trimEnd());
  const rows = lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1);
  const indent = Math.min(...rows.filter(Boolean).map((row) => row.search(/\S/)));
  return rows.map((row) => row.slice(indent));
}

/** The cells that hold a mark, in reading order. */
export function findMarks(rows: readonly string[], mark: string): { column: number; row: number }[] {
  return rows.flatMap((cells, row) =>
    Array.from(cells).flatMap((it, column) => (it === mark ? [{ column, row }] : [])),
  );
}

/** A world's tiles as they are now, each brick as its hits left. */
export function tilesOf(world: World): string[] {
  const rows: string[] = [];
  for (let row = 0; row < world.grid.rows; row++) {
    let cells = '';
    for (let column = 0; column < world.grid.columns; column++) {
      const hits = world.tileAt(column, row);
      cells += hits === WALL ? WALL_CELL : hits || EMPTY_CELL;
    }
    rows.push(cells);
  }
  return rows;
}

/** The rows with one cell changed. A cell that they do not have changes nothing. */
export function withCell(rows: readonly string[], column: number, row: number, character: string): string[] {
  return rows.map((cells, at) =>
    at === row ? Array.from(cells, (old, index) => (index === column ? character : old)).join('') : cells,
  );
}
