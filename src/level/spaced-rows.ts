import type { Faults } from './problem.ts';

/** Two or more cells with one space between each two. A wall may have been typed as its number. */
const SPACED = /^(?:\S|10)(?: (?:\S|10))+$/u;
/** No row of the largest field is longer. */
const LONGEST = 2048;

/** A space is an empty cell, so rows typed as "1 2 1 2" make a field twice as wide as their author may think. */
export function warnOfSpacedRows(tiles: readonly unknown[], faults: Faults): void {
  const rows = tiles.map((row) => (typeof row === 'string' ? row.slice(0, LONGEST).trimEnd() : ''));
  // Rows that are indented by turns are a pattern, such as a chessboard.
  const indent = Math.min(...rows.filter(Boolean).map((row) => row.search(/\S/)));
  const isSpaced = (row: string): boolean => SPACED.test(row.slice(indent));
  // Whoever writes "." or "0" for an empty cell means something else by a space.
  const mixed = rows.findIndex((row) => isSpaced(row) && /[.0]/.test(row));
  const areAllSpaced = rows.every((row) => row.length <= indent + 1 || isSpaced(row));
  const index = areAllSpaced ? rows.findIndex(isSpaced) : mixed;
  if (index < 0) return;
  const message =
    'each space in a row is an empty cell; are these meant? If so, write "." for them; if not, remove them';
  faults.add({ path: ['tiles', index], character: indent + 1, isWarning: true, message });
}
