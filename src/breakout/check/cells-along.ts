import type { GridShape } from '../../ecs/grid.ts';
import { clamp } from '../../math/scalar.ts';
import type { Point } from '../level/level.ts';

/** A box that only touches a cell's edge is taken to reach it, which is in the level's favour. */
const SLACK = 0.01;

/** The index of each cell that a box covers on its way along a route. It reaches `across` and `down` from its centre. */
export function cellsAlong(grid: GridShape, route: readonly Point[], across: number, down: number): number[] {
  const { columns, rows, cellWidth, cellHeight } = grid;
  const cells = new Set<number>();
  const columnAt = (x: number): number => clamp(Math.floor(x / cellWidth), 0, columns - 1);
  const rowAt = (y: number): number => clamp(Math.floor(y / cellHeight), 0, rows - 1);
  route.forEach(([toX, toY], index) => {
    const [fromX, fromY] = route[Math.max(index - 1, 0)];
    const pieces = Math.ceil(2 * Math.max(Math.abs(toX - fromX) / cellWidth, Math.abs(toY - fromY) / cellHeight)) || 1;
    const [stepX, stepY] = [(toX - fromX) / pieces, (toY - fromY) / pieces];
    const [wide, high] = [across + Math.abs(stepX) / 2 + SLACK, down + Math.abs(stepY) / 2 + SLACK];
    for (let piece = 0.5; piece < pieces; piece++) {
      const [x, y] = [fromX + stepX * piece, fromY + stepY * piece];
      for (let row = rowAt(y - high); row <= rowAt(y + high); row++) {
        for (let column = columnAt(x - wide); column <= columnAt(x + wide); column++) cells.add(row * columns + column);
      }
    }
  });
  return [...cells];
}
