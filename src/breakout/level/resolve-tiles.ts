import type { Draft } from '../../level/fields.ts';
import type { LevelFile } from './definition.ts';
import { EMPTY_CELL, WALL_CELL } from './field.ts';
import type { LegendEntry } from './level.ts';
import { LIMITS } from './limits.ts';
import type { Faults } from '../../level/problem.ts';
import { quote } from '../../text/words.ts';

const BUILT_IN = /^[. #0-9]$/;
/** A numbered cell's character, by its number. */
const NUMBERED = `${EMPTY_CELL}123456789${WALL_CELL}`;

export function resolveLegend({ legend = {} }: Draft<LevelFile>, faults: Faults): Record<string, LegendEntry> {
  const resolved: Record<string, LegendEntry> = {};
  for (const key of Object.keys(legend).sort()) {
    const refuse = (why: string): void =>
      faults.add({ path: ['legend', key], isAtKey: true, message: `legend key ${quote(key)} ${why}` });
    const { kind = 'plain', hits = 1, color, drops } = legend[key] ?? {};
    if (!/^.$/su.test(key)) refuse('must be one character');
    else if (BUILT_IN.test(key)) refuse('has a meaning already; use any character but ".", space, "#" and the digits');
    else resolved[key] = { kind, hits, ...(color && { color: longColor(color) }), ...(drops && { drops }) };
  }
  return resolved;
}

/** Rows of one length and one spelling. Undefined if there is no field to speak of. */
export function resolveRows(
  { tiles }: Draft<LevelFile>,
  legend: Readonly<Record<string, LegendEntry>>,
  faults: Faults,
): string[] | undefined {
  if (!tiles) return undefined;
  const rows = tiles.map((row = '', index) =>
    typeof row === 'string' ? readRow(row, index, legend, faults) : row.map((cell = 0) => NUMBERED[cell]),
  );
  const columns = Math.max(0, ...rows.map((row) => row.length));
  if (columns > 0) return rows.map((row) => row.join('') + EMPTY_CELL.repeat(columns - row.length));
  if (tiles.every((row) => row?.length === 0)) faults.add({ path: ['tiles'], message: 'tiles has no cells' });
  return undefined;
}

function readRow(text: string, row: number, legend: Readonly<Record<string, LegendEntry>>, faults: Faults): string[] {
  const path = ['tiles', row];
  const cells = Array.from(text.slice(0, LIMITS.cells * 2 + 1));
  if (cells.length > LIMITS.cells) {
    faults.add({ path, message: `tiles[${row}] has more than ${LIMITS.cells} cells, which is the limit` });
    return [];
  }
  return cells.map((cell, character) => {
    if (cell === ' ' || cell === '0') return EMPTY_CELL;
    if (BUILT_IN.test(cell) || cell in legend) return cell;
    const twin = [cell.toUpperCase(), cell.toLowerCase()].find((other) => Object.hasOwn(legend, other));
    const advice = twin ? `did you mean ${quote(twin)}?` : 'add it there, or use ".", "#" or a digit';
    faults.add({ path, character, message: `${quote(cell)} is not in the legend; ${advice}` });
    return EMPTY_CELL;
  });
}

function longColor(color: string): string {
  return (color.length === 4 ? color.replace(/\w/g, '$&$&') : color).toLowerCase();
}
