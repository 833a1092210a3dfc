import type { Flight } from '../../ecs/flight.ts';
import type { World } from './world.ts';

/** Whether a flight's centre falls to the floor within its `time`. */
export function castAtFloor({ floor, grid }: World, flight: Flight): boolean {
  // Asked first, since a processor can foretell this answer and not a ball's heading.
  if (floor === Number.POSITIVE_INFINITY || flight.vy <= 0) return false;
  const time = Math.max(floor - flight.y, 0) / flight.vy;
  if (time > flight.time) return false;
  flight.time = time;
  return flight.meetSide(Math.floor((flight.x + flight.vx * time) / grid.cellWidth) | 0, grid.rows, 0, -1);
}
