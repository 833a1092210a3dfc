import { clamp } from '../../math/scalar.ts';
import type { Vector } from '../../math/vector.ts';
import type { Grid } from '../world/grid.ts';
import { flood } from './flood.ts';

// A ball's centre is followed over quarters of cells. The narrowest point between two solids always lies on a
// quarter's corner, so ruling out only those quarters that have no room anywhere closes exactly the gaps that are
// narrower than the ball, slanting ones too.

/** Far more than rounding, and always counted in the ball's favour. */
const SLACK = 1e-6;

/**
 * For each cell, 1 if a ball could touch it. The ball sets out from any of `starts`, its centre stays above `lowest`,
 * and only the solids of `walls` stop it.
 */
export function reachOfBall(walls: Grid, radius: number, starts: readonly Vector[], lowest: number): Uint8Array {
  const { columns, rows, cellWidth, cellHeight } = walls;
  const across = 2 * columns;
  const down = clamp(Math.ceil((2 * lowest) / cellHeight), 1, 2 * rows);
  const crowded = findCrowded(walls, radius);
  const quarters = starts.flatMap(({ x, y }) =>
    [-SLACK, SLACK].flatMap((offX) =>
      [-SLACK, SLACK].map((offY) => {
        const row = clamp(Math.floor((2 * (y + offY)) / cellHeight), 0, down - 1);
        return row * across + clamp(Math.floor((2 * (x + offX)) / cellWidth), 0, across - 1);
      }),
    ),
  );
  const centres = flood(across, down, quarters, (quarter) => !crowded[quarter]);

  const touching = spansOf(walls, radius + SLACK, (steps) => Math.max(steps - 1, 0));
  const isTouched = (cell: number): boolean => {
    const [column, row] = [cell % columns, Math.floor(cell / columns)];
    if (walls.isSolid(column, row)) return false;
    if (centres[2 * row * across + 2 * column]) return true;
    return someSpan(walls, touching, column, row, (from, to) => centres.subarray(from, to).includes(1));
  };
  // What a ball covers hangs together, which keeps it from touching a cell through the point where two walls meet.
  const cells = quarters
    .filter((quarter) => centres[quarter])
    .map((quarter) => Math.floor(quarter / across / 2) * columns + Math.floor((quarter % across) / 2));
  return flood(columns, rows, cells, isTouched);
}

/** For each quarter, 1 if all of it is too near to one solid for the ball's centre. */
function findCrowded(walls: Grid, radius: number): Uint8Array {
  const crowded = new Uint8Array(4 * walls.columns * walls.rows);
  const near = spansOf(walls, radius - SLACK, (steps) => steps);
  const crowd = (from: number, to: number): boolean => !crowded.fill(1, from, to);
  // The solid edges are a ring of cells around the field.
  for (let row = -1; row < walls.rows; row++) {
    for (let column = -1; column <= walls.columns; column++) {
      if (!walls.isSolid(column, row)) continue;
      const isBuried = [-1, 1].every((step) => walls.isSolid(column + step, row) && walls.isSolid(column, row + step));
      someSpan(walls, isBuried ? [0] : near, column, row, crowd);
    }
  }
  return crowded;
}

/**
 * The quarters within a distance of a cell: for each step up or down from it, how many steps out to the side.
 * `gapOf` turns steps into quarters of distance, which says whether a quarter's near corner counts or its far one.
 */
function spansOf({ cellWidth, cellHeight }: Grid, distance: number, gapOf: (steps: number) => number): number[] {
  const isWithin = (out: number, up: number): boolean => {
    const [x, y] = [(gapOf(out) * cellWidth) / 2, (gapOf(up) * cellHeight) / 2];
    return x * x + y * y < distance * distance;
  };
  const spans: number[] = [];
  for (let up = 0; isWithin(0, up); up++) {
    let out = 0;
    while (isWithin(out + 1, up)) out++;
    spans.push(out);
  }
  return spans;
}

/** Visits the spans around a cell, as ranges of quarters, until one gives true. */
function someSpan(
  { columns }: Grid,
  spans: readonly number[],
  column: number,
  row: number,
  visit: (from: number, to: number) => boolean,
): boolean {
  const across = 2 * columns;
  return spans.some((out, up) => {
    const [from, to] = [clamp(2 * column - out, 0, across), clamp(2 * column + 2 + out, 0, across)];
    return [2 * row - up, 2 * row + 1 + up].some((at) => at >= 0 && visit(at * across + from, at * across + to));
  });
}
