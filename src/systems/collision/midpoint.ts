import type { Grid } from '../../ecs/grid.ts';
import { isCentreInSolid, overlapsSolid } from './overlap.ts';
import type { World } from '../../breakout/world/world.ts';
import { castCircle } from './cast-circle.ts';
import { castMidpoints } from './cast-midpoints.ts';
import type { Flight } from '../../ecs/flight.ts';
import { type Geometry, moveBalls } from './move-balls.ts';

/** Whole tiles would pass between the four points of a ball as wide as a cell, so such a ball is a circle. */
function suitsMidpoints({ cellWidth, cellHeight }: Grid, { radius }: Flight): boolean {
  return 2 * radius < Math.min(cellWidth, cellHeight);
}

export const MIDPOINTS: Geometry = {
  cast: (grid, flight) => (suitsMidpoints(grid, flight) ? castMidpoints(grid, flight) : castCircle(grid, flight)),
  isBuried: (grid, flight) =>
    suitsMidpoints(grid, flight) ? isCentreInSolid(grid, flight) : overlapsSolid(grid, flight),
};

/** The four-point rule, made safe at any speed. A ball turns only along the axes, and may clip a corner. */
export function midpoint(world: World): void {
  moveBalls(world, MIDPOINTS);
}
