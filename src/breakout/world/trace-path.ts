import type { World } from './world.ts';
import type { Cast, Flight } from '../../ecs/flight.ts';
import { castAtFloor } from './floor.ts';

/** Where a traced stretch ends: at a tile, edge or floor; at the line that was asked for; or out of time. */
export type TraceEnd = 'solid' | 'line' | 'time';

/**
 * Looks ahead along one straight stretch of a path, and changes nothing in the world. It moves `flight` to the next
 * contact and turns it there, unless it falls to `lineY` or its `time` runs out first.
 */
export function traceStretch(world: World, cast: Cast, flight: Flight, lineY: number): TraceEnd {
  const toLine = flight.vy > 0 ? Math.max(lineY - flight.y, 0) / flight.vy : Number.POSITIVE_INFINITY;
  const reachesLine = toLine <= flight.time;
  if (reachesLine) flight.time = toLine;
  const metTile = cast(world.grid, flight);
  const hasMet = castAtFloor(world, flight) || metTile;
  flight.advance();
  if (!hasMet) return reachesLine ? 'line' : 'time';
  flight.reflect();
  return 'solid';
}
