import { refuse } from '../../text/refuse.ts';
import type { World } from './world.ts';

/**
 * Takes hit points from a brick, even an armoured one, and removes it with its last. It records `hit` and `break`, with
 * the `ball` that did it, if any. A wall is left alone, and so is 0, which `grid.entityAt` gives for an empty cell.
 */
export function damageTile(world: World, tile: number, points = 1, ball = 0): void {
  if (!Number.isInteger(points) || points < 1) refuse('points', 'a whole number from 1', points);
  world.damage(tile, points, ball);
}
