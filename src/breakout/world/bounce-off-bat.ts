import { Flight } from '../../ecs/flight.ts';
import { isCentreInSolid } from '../../systems/collision/overlap.ts';
import { castAtBat, leaveBat } from './bat.ts';
import type { World } from './world.ts';
import { StepRetracer } from './retrace-step.ts';

// Scratch space, so that a step allocates nothing.
const stretch = new Flight();
const toBat = new Flight();
const retracer = new StepRetracer();

/**
 * A system to run after a collision system that knows only tiles. It retraces each ball's step through its bounces,
 * and takes the ball back to where it first met the bat. `midpoint` and `swept` leave this nothing to do.
 */
export function bounceOffBat(world: World): void {
  if (world.batObstacle.isSwept || world.bats.count === 0) return;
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
    const bat = castAtBat(world.bats, stretch, false);
    if (bat === 0) continue;
    first = bat;
    toBat.x = stretch.x + stretch.vx * stretch.time;
    toBat.y = stretch.y + stretch.vy * stretch.time;
  }
  return first;
}
