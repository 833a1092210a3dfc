import { EMPTY_CELL, WALL_CELL } from '../../level/rows.ts';
import { withCell } from '../drawing.ts';

/** Takes the first simpler candidate that still fails, again and again, until none does. */
export function simplify<Found, Candidate>(
  found: Found,
  changes: readonly ((found: Found) => Iterable<Candidate>)[],
  attempt: (candidate: Candidate) => Found | undefined,
): Found {
  function simplerThan(least: Found): Found | undefined {
    for (const change of changes) {
      for (const candidate of change(least)) {
        const simpler = attempt(candidate);
        if (simpler) return simpler;
      }
    }
    return undefined;
  }

  let least = found;
  for (let next = simplerThan(least); next; next = simplerThan(least)) least = next;
  return least;
}

/** The field without each row or column in turn, with the axis and the index of what was taken out. */
export function* smallerFieldsOf(
  field: readonly string[],
): Iterable<[field: string[], axis: 'x' | 'y', index: number]> {
  for (let row = 0; row < field.length && field.length > 1; row++) yield [field.toSpliced(row, 1), 'y', row];
  for (let column = 0; column < field[0].length && field[0].length > 1; column++) {
    yield [field.map((cells) => cells.slice(0, column) + cells.slice(column + 1)), 'x', column];
  }
}

/** The field with each tile in turn taken out, or made a plain wall. */
export function* plainerFieldsOf(field: readonly string[]): Iterable<string[]> {
  for (const [row, cells] of field.entries()) {
    for (const [column, cell] of Array.from(cells).entries()) {
      if (cell === EMPTY_CELL) continue;
      yield withCell(field, column, row, EMPTY_CELL);
      if (cell !== WALL_CELL) yield withCell(field, column, row, WALL_CELL);
    }
  }
}

/** A number with fewer decimals, the shortest first. */
export function shorter(value: number): number[] {
  const rounded = [0, 1, 2, 3, 6, 9].map((decimals) => Number(value.toFixed(decimals)) + 0);
  return rounded.filter((it) => String(it).length < String(value).length);
}
