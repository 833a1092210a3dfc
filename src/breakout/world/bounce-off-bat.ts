import { Flight } from '../../ecs/flight.ts';
import { isCentreInSolid } from '../../systems/collision/overlap.ts';
import { castAtBat, leaveBat } from './bat.ts';
import type { World } from './world.ts';

const lastStep = new Flight();

/**
 * A system to run after a collision system that knows only tiles. It takes each ball's step to have been straight.
 * `midpoint` and `swept` meet the bat in order of time with the tiles, and leave this nothing to do.
 */
export function bounceOffBat(world: World): void {
  if (world.batObstacle.isSwept || world.bats.count === 0) return;
  const { balls, dt } = world;
  const { entities } = balls;
  for (let index = 0; index < entities.length; index++) {
    const ball = entities[index];
    if (world.held.has(ball)) continue;
    lastStep.startFrom(world, ball);
    lastStep.time = -dt;
    lastStep.advance();
    lastStep.time = dt;
    const bat = castAtBat(world.bats, lastStep, false);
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
