import { Held } from '../world/components.ts';
import { freeCircle, overlapsSolid } from '../../systems/collision/overlap.ts';
import { recordBallEvent } from '../world/record.ts';
import type { World } from '../world/world.ts';
import { cos, sin } from '../../math/trig.ts';
import { WIDEST_ANGLE } from '../world/bounce-off-bat.ts';
import { Flight } from '../../ecs/flight.ts';

const seat = new Flight();

/** Carries held balls along with the bat, and lets them go on `fire`. */
export function serveBalls(world: World): void {
  const { entities } = world.held;
  for (let index = 0; index < entities.length; index++) {
    seatBall(world, entities[index]);
    if (world.input.fire) releaseBall(world, entities[index]);
  }
}

/** Puts a held ball in its place on top of the bat, or as near to it as the solids allow. */
export function seatBall({ balls, bats, held, grid }: World, ball: number): void {
  if (bats.count === 0) return;
  const bat = bats.entities[0];
  seat.radius = balls.radius[ball];
  seat.x = bats.x[bat] + (held.offset[ball] * bats.width[bat]) / 2;
  seat.y = bats.y[bat] - bats.height[bat] / 2 - seat.radius;
  if (overlapsSolid(grid, seat)) freeCircle(grid, seat);
  balls.x[ball] = seat.x;
  balls.y[ball] = seat.y;
}

/** Sends a held ball off as if it had bounced where it sits. */
export function releaseBall(world: World, ball: number): void {
  const { balls, held } = world;
  const angle = held.offset[ball] * WIDEST_ANGLE;
  balls.vx[ball] = held.speed[ball] * sin(angle);
  balls.vy[ball] = -held.speed[ball] * cos(angle);
  world.detach(ball, Held);
  recordBallEvent(world, 'serve', ball);
}
