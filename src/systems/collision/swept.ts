import { overlapsSolid } from './overlap.ts';
import type { World } from '../../breakout/world/world.ts';
import { castCircle } from './cast-circle.ts';
import { type Geometry, moveBalls } from './move-balls.ts';

export const CIRCLE: Geometry = { cast: castCircle, isBuried: overlapsSolid };

/** Exact collisions of circles with the grid: no overlap at any speed, and true reflections off corners. */
export function swept(world: World): void {
  moveBalls(world, CIRCLE);
}
