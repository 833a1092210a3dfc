import { LevelDocument } from '../../src/editor/model/document.ts';
import { Workbench } from '../../src/editor/model/workbench.ts';

export const SIGHT = { pixel: 0.05, reach: 0.2 };

/** A workbench on a level, given as text or as the object itself. */
export function benchOf(source, choices = {}) {
  const bench = new Workbench(new LevelDocument(typeof source === 'string' ? source : JSON.stringify(source)));
  bench.choose(choices);
  return bench;
}

/** Drags through points of the world, each `[x, y]`. */
export function drag(bench, ...points) {
  const [first, ...rest] = points.map(([x, y]) => ({ x, y }));
  bench.press(first, SIGHT);
  for (const point of rest) bench.dragTo(point);
  bench.release();
}

/** Drags through the middles of cells that are one unit wide and high, each `[column, row]`. */
export const stroke = (bench, ...cells) => drag(bench, ...cells.map((cell) => cell.map((side) => side + 0.5)));

export const fileOf = ({ document }) => JSON.parse(document.text);

export const emptyRows = (columns, rows) => Array(rows).fill('.'.repeat(columns));
