import type { BallState } from '../breakout/game.ts';
import type { Grid } from '../breakout/world/grid.ts';
import type { GridShape } from '../ecs/grid.ts';
import { lerp } from '../math/scalar.ts';
import { lengthOf, type Vector } from '../math/vector.ts';

// Plain geometry that shares no code with the collision systems, so that it cannot share their faults.

export interface Cell {
  readonly column: number;
  readonly row: number;
}

export function cellAt({ cellWidth, cellHeight }: GridShape, { x, y }: Vector): Cell {
  return { column: Math.floor(x / cellWidth), row: Math.floor(y / cellHeight) };
}

export function isInSolid(grid: Grid, point: Vector): boolean {
  const { column, row } = cellAt(grid, point);
  return grid.isSolid(column, row);
}

export function distanceBetween(from: Vector, to: Vector): number {
  return lengthOf(to.x - from.x, to.y - from.y);
}

export function distanceToCell({ cellWidth, cellHeight }: Grid, { x, y }: Vector, { column, row }: Cell): number {
  const awayX = Math.max(column * cellWidth - x, 0, x - (column + 1) * cellWidth);
  const awayY = Math.max(row * cellHeight - y, 0, y - (row + 1) * cellHeight);
  return lengthOf(awayX, awayY);
}

/** How far a ball reaches into the nearest solid; 0 if it is clear of all. */
export function depthInSolids(grid: Grid, { x, y, radius }: Omit<BallState, 'vx' | 'vy'>): number {
  const { cellWidth, cellHeight } = grid;
  let nearest = radius;
  for (let row = Math.floor((y - radius) / cellHeight); row * cellHeight <= y + radius; row++) {
    for (let column = Math.floor((x - radius) / cellWidth); column * cellWidth <= x + radius; column++) {
      if (grid.isSolid(column, row)) nearest = Math.min(nearest, distanceToCell(grid, { x, y }, { column, row }));
    }
  }
  return radius - nearest;
}

/** The first solid whose middle a line crosses. A line that only cuts a corner crosses none. */
export function solidAcross(grid: Grid, from: Vector, to: Vector): Cell | undefined {
  const samples = Math.ceil((8 * distanceBetween(from, to)) / Math.min(grid.cellWidth, grid.cellHeight));
  for (let sample = 1; sample < samples; sample++) {
    const x = lerp(from.x, to.x, sample / samples) / grid.cellWidth;
    const y = lerp(from.y, to.y, sample / samples) / grid.cellHeight;
    const [column, row] = [Math.floor(x), Math.floor(y)];
    const offCentre = Math.max(Math.abs(x - column - 0.5), Math.abs(y - row - 0.5));
    if (offCentre < 0.25 && grid.isSolid(column, row)) return { column, row };
  }
  return undefined;
}

const SIDES = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
];

/** Whether empty cells lead, side by side and in no more than `moves` moves, from one point to the other. */
export function hasWayBetween(grid: Grid, from: Vector, to: Vector, moves: number): boolean {
  // All that lies below the field is one open row.
  const [start, goal] = [from, to].map((point) => {
    const { column, row } = cellAt(grid, point);
    return Math.min(row, grid.rows) * grid.columns + column;
  });
  if (start === goal) return true;
  const reached = new Map([[start, 0]]);
  for (const [cell, taken] of reached) {
    if (cell === goal) return true;
    if (taken >= moves) continue;
    for (const [across, down] of SIDES) {
      const [column, row] = [(cell % grid.columns) + across, Math.floor(cell / grid.columns) + down];
      const next = row * grid.columns + column;
      if (row <= grid.rows && !grid.isSolid(column, row) && !reached.has(next)) reached.set(next, taken + 1);
    }
  }
  return false;
}
