import { type Cast, Flight } from '../../ecs/flight.ts';
import { cos, sin } from '../../math/trig.ts';
import { lengthOf } from '../../math/vector.ts';
import { WIDEST_ANGLE } from '../world/bounce-off-bat.ts';
import { MIDPOINTS } from '../../systems/collision/midpoint.ts';
import { CIRCLE, swept } from '../../systems/collision/swept.ts';
import { traceStretch } from '../world/trace-path.ts';
import type { Game } from '../game.ts';
import type { BreakoutWorld } from '../rules/game-world.ts';

/** How many bounces it follows a ball for. */
const BOUNCES = 7;

/** Where a ball comes down to the bat's top, and in which step. */
export interface Landing {
  readonly ball: number;
  readonly x: number;
  readonly step: number;
}

/** Follows balls ahead through the field as it stands now. */
export class Foresight {
  readonly #world: BreakoutWorld;
  readonly #cast: Cast;
  readonly #flight = new Flight();

  constructor({ world, options: { collision } }: Game) {
    this.#world = world;
    this.#cast = collision === 'swept' || collision === swept ? CIRCLE.cast : MIDPOINTS.cast;
  }

  /** Undefined if the ball has passed the bat, or takes too many bounces to tell. */
  landingOf(ball: number): Landing | undefined {
    const flight = this.#flight;
    const { bats, steps, hz } = this.#world;
    flight.startFrom(this.#world, ball);
    if (flight.vy > 0 && flight.y > bats.y[bats.entities[0]]) return undefined;
    let time = 0;
    for (let bounce = 0; bounce < BOUNCES; bounce++) {
      const hasLanded = this.#follow();
      time += flight.time;
      if (hasLanded) return { ball, x: flight.x, step: steps + time * hz };
    }
    return undefined;
  }

  /**
   * Bricks hit for the time spent, if the ball is met at `offset` along the bat, from -1 to 1.
   * Later hits count for less, since the first ones change the field.
   */
  worthOfReturn({ ball, x }: Landing, offset: number): number {
    const flight = this.#flight;
    flight.startFrom(this.#world, ball);
    const speed = lengthOf(flight.vx, flight.vy);
    flight.x = x;
    flight.y = this.#batLine();
    flight.vx = speed * sin(offset * WIDEST_ANGLE);
    flight.vy = -speed * cos(offset * WIDEST_ANGLE);

    let worth = 0;
    let trust = 1;
    let time = 1;
    for (let bounce = 0; bounce < BOUNCES && !this.#follow(); bounce++) {
      time += flight.time;
      const hit = this.#worthOfHit(flight.column, flight.row);
      worth += (trust * hit) / Math.sqrt(time);
      if (hit > 0) trust *= 0.8;
    }
    return worth;
  }

  #worthOfHit(column: number, row: number): number {
    const { grid, tiles, styles } = this.#world;
    const tile = grid.entityAt(column, row);
    if (!this.#world.isBreakable(tile)) return 0;
    const { kind, drops, hits } = styles[tiles.style[tile]];
    return kind === 'explosive' || drops !== undefined || (kind === 'healing' && tiles.hits[tile] < hits) ? 3 : 1;
  }

  /** Takes the flight to its next bounce. True if it came down to the bat's top instead. */
  #follow(): boolean {
    const flight = this.#flight;
    const { grid } = this.#world;
    flight.time = (grid.width + grid.height) / (Math.abs(flight.vx) + Math.abs(flight.vy) + 1e-9);
    return traceStretch(this.#world, this.#cast, flight, this.#batLine()) === 'line';
  }

  #batLine(): number {
    const { y, height, entities } = this.#world.bats;
    return y[entities[0]] - height[entities[0]] / 2 - this.#flight.radius;
  }
}
