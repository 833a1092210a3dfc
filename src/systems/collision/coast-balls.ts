import type { World } from '../../breakout/world/world.ts';

/** The balls that `coastBalls` last left where they were, in their order. */
export const nearSolids = { balls: new Int32Array(0) };

/** Below this a ball might meet a bat or the floor. It is no argument, since an engine would allocate for that. */
const limit = { y: Number.POSITIVE_INFINITY };

/** Moves each ball that can touch nothing in this step, as most cannot, and returns how many others there are. */
export function coastBalls(world: World): number {
  const { grid, balls, bats } = world;
  limit.y = Math.min(grid.height, world.floor);
  for (let index = 0; index < bats.count; index++) {
    limit.y = Math.min(limit.y, bats.y[bats.entities[index]] - bats.height[bats.entities[index]]);
  }
  if (nearSolids.balls.length < balls.count) nearSolids.balls = new Int32Array(balls.x.length);
  return coastInClearings(world);
}

/**
 * The hot loop. It calls nothing, so that engines can keep the arrays' addresses in registers. It has no rare branch:
 * V8 drops a function's code when one is first taken, and may then begin every call in the interpreter, for good.
 */
function coastInClearings(world: World): number {
  const { clearings, columns, perWidth, perHeight } = world.grid;
  const { x, y, vx, vy, radius, entities } = world.balls;
  const halfStep = world.dt / 2;
  const lowest = limit.y;
  const others = nearSolids.balls;

  let count = 0;
  for (let index = 0; index < entities.length; index++) {
    const ball = entities[index];
    const fromX = x[ball];
    const fromY = y[ball];
    const halfwayX = vx[ball] * halfStep;
    const halfwayY = vy[ball] * halfStep;
    const reach = radius[ball];

    // The box that the ball sweeps must lie within its cell's clearing.
    const middleY = fromY + halfwayY;
    const halfHeight = Math.abs(halfwayY) + reach;
    const at = (Math.imul((fromY * perHeight) | 0, columns) + ((fromX * perWidth) | 0)) << 2;
    if (
      middleY + halfHeight < lowest &&
      Math.abs(middleY - clearings[at | 1]) + halfHeight < clearings[at | 3] &&
      Math.abs(fromX + halfwayX - clearings[at]) + Math.abs(halfwayX) + reach < clearings[at | 2]
    ) {
      x[ball] = fromX + 2 * halfwayX;
      y[ball] = fromY + 2 * halfwayY;
    } else others[count++] = ball;
  }
  return count;
}
