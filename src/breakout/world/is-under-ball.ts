import type { TileWorld } from '../../ecs/world.ts';
import { circleAt, overlapsCell } from '../../systems/collision/overlap.ts';

/** Whether any ball reaches into a cell, so that a tile which was added there would bury it. */
export function isUnderBall(
  { balls: { x, y, radius, entities }, grid }: TileWorld,
  column: number,
  row: number,
): boolean {
  return entities.some((ball) => overlapsCell(grid, circleAt(x[ball], y[ball], radius[ball]), column, row));
}
