import type { Flight, Obstacle } from '../../ecs/flight.ts';
import type { Store } from '../../ecs/store.ts';
import type { TileWorld } from '../../ecs/world.ts';
import { clamp } from '../../math/scalar.ts';
import { cos, DEGREE, sin } from '../../math/trig.ts';
import { lengthOf } from '../../math/vector.ts';
import { Bat, Held } from './components.ts';

/** How far from straight up a ball leaves the very end of the bat. */
export const WIDEST_ANGLE = 62 * DEGREE;

/** Stands in for a speed of zero along an axis, to keep the division finite. */
const TINY = 1e-100;

/** A world's bats, as balls meet them. */
export class BatObstacle implements Obstacle {
  top = Number.POSITIVE_INFINITY;
  /** Whether a collision system has dealt with the bats itself in this step. */
  isSwept = false;
  readonly #world: TileWorld;
  readonly #bats: Store<typeof Bat.fields>;
  readonly #held: Store;
  /** The bat that the last cast found. */
  #met = 0;

  constructor(world: TileWorld) {
    this.#world = world;
    this.#bats = world.store(Bat);
    this.#held = world.store(Held);
  }

  prepare(): void {
    const { y, height, entities } = this.#bats;
    this.isSwept = true;
    this.top = Number.POSITIVE_INFINITY;
    for (let index = 0; index < entities.length; index++) {
      this.top = Math.min(this.top, y[entities[index]] - height[entities[index]]);
    }
  }

  cast(flight: Flight, isAgain: boolean): boolean {
    this.#met = castAtBat(this.#bats, flight, isAgain);
    return this.#met !== 0;
  }

  meet(ball: number): void {
    leaveBat(this.#world, ball, this.#met);
  }

  holds(ball: number): boolean {
    return this.#held.has(ball);
  }
}

/**
 * The bat that a flight meets within its `time`, or 0. A bat covers all the ground that it crossed in this step.
 * It stops only falling balls and pushes none, so it can neither trap a ball nor press one into a wall.
 */
export function castAtBat(bats: Store<typeof Bat.fields>, flight: Flight, onlyFromOutside: boolean): number {
  const { x, y, vx, vy, radius } = flight;
  const { entities } = bats;
  let met = 0;
  for (let index = 0; index < entities.length && vy >= 0; index++) {
    const bat = entities[index];
    if (bats.faded[bat]) continue;
    const left = Math.min(bats.fromX[bat], bats.x[bat]) - bats.width[bat] / 2 - radius - x;
    const right = Math.max(bats.fromX[bat], bats.x[bat]) + bats.width[bat] / 2 + radius - x;
    const top = bats.y[bat] - bats.height[bat] / 2 - radius - y;
    const bottom = bats.y[bat] + bats.height[bat] / 2 - y;
    // The ball is in the bat's box while it is between both pairs of sides.
    const perX = 1 / (vx === 0 ? TINY : vx);
    const perY = 1 / Math.max(vy, TINY);
    const enters = Math.max(Math.min(left * perX, right * perX), top * perY);
    const leaves = Math.min(Math.max(left * perX, right * perX), bottom * perY);
    if (enters > leaves || leaves < 0 || enters > flight.time || (onlyFromOutside && enters <= 0)) continue;
    flight.time = Math.max(enters, 0);
    flight.normalX = 0;
    flight.normalY = -1;
    met = bat;
  }
  return met;
}

/** Sends a ball up from where it touches the bat, or holds it there if the bat is sticky. */
export function leaveBat(world: TileWorld, ball: number, bat: number): void {
  const { balls } = world;
  const bats = world.store(Bat);
  const offset = clamp((balls.x[ball] - bats.x[bat]) / (bats.width[bat] / 2 + balls.radius[ball]), -1, 1);
  const speed = lengthOf(balls.vx[ball], balls.vy[ball]);
  world.recordBallEvent('bat', ball).normalY = -1;
  if (bats.sticky[bat]) {
    world.attach(ball, Held, { offset, speed });
    balls.vx[ball] = balls.vy[ball] = 0;
  } else {
    balls.vx[ball] = speed * sin(offset * WIDEST_ANGLE);
    balls.vy[ball] = -speed * cos(offset * WIDEST_ANGLE);
  }
}
