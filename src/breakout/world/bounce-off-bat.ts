import { Held } from './components.ts';
import { isCentreInSolid } from '../../systems/collision/overlap.ts';
import { recordBallEvent } from './record.ts';
import type { World } from './world.ts';
import { clamp } from '../../math/scalar.ts';
import { cos, DEGREE, sin } from '../../math/trig.ts';
import { lengthOf } from '../../math/vector.ts';
import { Flight } from '../../ecs/flight.ts';
import { StepRetracer } from '../../systems/retrace-step.ts';

/** How far from straight up a ball leaves the very end of the bat. */
export const WIDEST_ANGLE = 62 * DEGREE;

/** Stands in for a speed of zero along an axis, to keep the division finite. */
const TINY = 1e-100;

// Scratch space, so that a step allocates nothing.
const stretch = new Flight();
const toBat = new Flight();
const retracer = new StepRetracer();

/**
 * A system to run after a collision system that knows only tiles. It retraces each ball's step through its bounces,
 * and takes the ball back to where it first met the bat. `midpoint` and `swept` leave this nothing to do.
 */
export function bounceOffBat(world: World): void {
  if (world.isBatSwept || world.bats.count === 0) return;
  const { balls } = world;
  const { entities } = balls;
  retracer.readContacts(world);
  for (let index = 0; index < entities.length; index++) {
    const ball = entities[index];
    const bat = world.held.has(ball) ? 0 : findFirstBat(world, ball);
    if (bat === 0) continue;
    // A retraced path is only as exact as the system that made it, and can lead into a wall.
    if (!isCentreInSolid(world.grid, toBat)) {
      balls.x[ball] = toBat.x;
      balls.y[ball] = toBat.y;
    }
    leaveBat(world, ball, bat);
  }
}

/** The bat that a ball met first in its last step, or 0. `toBat` is left where it met it. */
function findFirstBat(world: World, ball: number): number {
  let first = 0;
  retracer.start(world, ball, stretch);
  while (retracer.previous(world, stretch)) {
    const bat = castAtBat(world, stretch, false);
    if (bat === 0) continue;
    first = bat;
    toBat.x = stretch.x + stretch.vx * stretch.time;
    toBat.y = stretch.y + stretch.vy * stretch.time;
  }
  return first;
}

/**
 * The bat that a flight meets within its `time`, or 0. A bat covers all the ground that it crossed in this step.
 * It stops only falling balls and pushes none, so it can neither trap a ball nor press one into a wall.
 */
export function castAtBat({ bats }: World, flight: Flight, onlyFromOutside: boolean): number {
  const { x, y, vx, vy, radius } = flight;
  const { entities } = bats;
  let met = 0;
  for (let index = 0; index < entities.length && vy >= 0; index++) {
    const bat = entities[index];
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
export function leaveBat(world: World, ball: number, bat: number): void {
  const { balls, bats } = world;
  const offset = clamp((balls.x[ball] - bats.x[bat]) / (bats.width[bat] / 2 + balls.radius[ball]), -1, 1);
  const speed = lengthOf(balls.vx[ball], balls.vy[ball]);
  recordBallEvent(world, 'bat', ball).normalY = -1;
  if (bats.sticky[bat]) {
    world.attach(ball, Held, { offset, speed });
    balls.vx[ball] = balls.vy[ball] = 0;
  } else {
    balls.vx[ball] = speed * sin(offset * WIDEST_ANGLE);
    balls.vy[ball] = -speed * cos(offset * WIDEST_ANGLE);
  }
}
