import type { Flight, Obstacle } from '../../ecs/flight.ts';
import type { TileWorld } from '../../ecs/world.ts';

/** A line across the world, at which a falling ball's centre is turned back. */
export class FloorObstacle implements Obstacle {
  readonly #world: TileWorld & { readonly floor: number };

  constructor(world: TileWorld & { readonly floor: number }) {
    this.#world = world;
  }

  get top(): number {
    return this.#world.floor;
  }

  prepare(): void {}

  cast(flight: Flight): boolean {
    const { floor, grid } = this.#world;
    // Asked first, since a processor can foretell this answer and not a ball's heading.
    if (floor === Number.POSITIVE_INFINITY || flight.vy <= 0) return false;
    const time = Math.max(floor - flight.y, 0) / flight.vy;
    if (time > flight.time) return false;
    flight.time = time;
    return flight.meetSide(Math.floor((flight.x + flight.vx * time) / grid.cellWidth) | 0, grid.rows, 0, -1);
  }

  meet(ball: number, flight: Flight): void {
    this.#world.recordBounce(ball, flight);
    flight.reflect();
    this.#world.balls.vy[ball] = flight.vy;
  }

  holds(): boolean {
    return false;
  }
}
