import type { World } from '../../ecs/world.ts';

/** The balls that `coastBalls` last left where they were, in their order. */
export const nearSolids = { balls: new Int32Array(0) };

/**
 * Moves each ball that can touch nothing in this step, as most cannot, and returns how many others there are.
 * This is the hot loop. It calls nothing, so that engines can keep the arrays' addresses in registers.
 */
export function coastBalls(world: World): number {
  const { grid, balls, bats } = world;
  const { clearings, columns, perWidth, perHeight } = grid;
  const { x, y, vx, vy, radius, entities } = balls;
  const halfStep = world.dt / 2;
  let lowest = Math.min(grid.height, world.floor);
  for (let index = 0; index < bats.count; index++) {
    lowest = Math.min(lowest, bats.y[bats.entities[index]] - bats.height[bats.entities[index]]);
  }
  if (nearSolids.balls.length < entities.length) nearSolids.balls = new Int32Array(x.length);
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
