import { Held } from './components.ts';
import { isCentreInSolid } from '../../systems/collision/overlap.ts';
import { recordBallEvent } from './record.ts';
import type { World } from './world.ts';
import { clamp } from '../../math/scalar.ts';
import { cos, DEGREE, sin } from '../../math/trig.ts';
import { lengthOf } from '../../math/vector.ts';
import { Flight } from '../../ecs/flight.ts';

/** How far from straight up a ball leaves the very end of the bat. */
export const WIDEST_ANGLE = 62 * DEGREE;

/** Stands in for a speed of zero along an axis, to keep the division finite. */
const TINY = 1e-100;

const lastStep = new Flight();

/**
 * A system to run after a collision system that knows only tiles. It takes each ball's step to have been straight.
 * `midpoint` and `swept` meet the bat in order of time with the tiles, and leave this nothing to do.
 */
export function bounceOffBat(world: World): void {
  if (world.isBatSwept || world.bats.count === 0) return;
  const { balls, dt } = world;
  const { entities } = balls;
  for (let index = 0; index < entities.length; index++) {
    const ball = entities[index];
    if (world.held.has(ball)) continue;
    lastStep.startFrom(world, ball);
    lastStep.time = -dt;
    lastStep.advance();
    lastStep.time = dt;
    const bat = castAtBat(world, lastStep, false);
    if (bat === 0) continue;
    lastStep.advance();
    // After a bounce in the same step, the straight path back can lead into the wall.
    if (!isCentreInSolid(world.grid, lastStep)) {
      balls.x[ball] = lastStep.x;
      balls.y[ball] = lastStep.y;
    }
    leaveBat(world, ball, bat);
  }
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
