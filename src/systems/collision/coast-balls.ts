import type { Flight } from '../../ecs/flight.ts';
import { CLEARING_MARGIN, type Grid } from '../../ecs/grid.ts';
import { TOUCH } from '../../ecs/overlap.ts';
import type { World } from '../../ecs/world.ts';

/** The balls that `coastBalls` last left where they were, in their order. */
export const nearSolids = { balls: new Int32Array(0) };

/**
 * Moves each ball that can touch nothing in this step, as most cannot, and returns how many others there are.
 * This is the hot loop. It calls nothing, so that engines can keep the arrays' addresses in registers.
 */
export function coastBalls(world: World): number {
  const { grid, balls, bats, dt } = world;
  const { clearings, columns } = grid;
  const { x, y, vx, vy, radius, entities } = balls;
  const perWidth = 1 / grid.cellWidth;
  const perHeight = 1 / grid.cellHeight;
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
    const moveX = vx[ball] * dt;
    const moveY = vy[ball] * dt;
    const reach = radius[ball];

    // The box that the ball sweeps must lie within its cell's clearing.
    const middleY = fromY + moveY * 0.5;
    const halfHeight = Math.abs(moveY) * 0.5 + reach;
    const at = (Math.imul((fromY * perHeight) | 0, columns) + ((fromX * perWidth) | 0)) << 2;
    if (
      middleY + halfHeight < lowest &&
      Math.abs(middleY - clearings[at | 1]) + halfHeight < clearings[at | 3] &&
      Math.abs(fromX + moveX * 0.5 - clearings[at]) + Math.abs(moveX) * 0.5 + reach < clearings[at | 2]
    ) {
      x[ball] = fromX + moveX;
      y[ball] = fromY + moveY;
    } else others[count++] = ball;
  }
  return count;
}

/** A ball that has just bounced touches the solid beside its clearing, but for rounding. */
const TOUCHING = CLEARING_MARGIN + TOUCH / 10;

/** Whether a flight stays in the clearing where it starts, and so meets no tile. It may start by touching one. */
export function isInClearing(grid: Grid, { x, y, vx, vy, radius, time }: Flight): boolean {
  const { clearings } = grid;
  const column = (x / grid.cellWidth) | 0;
  const row = (y / grid.cellHeight) | 0;
  if (!grid.contains(column, row)) return false;
  const at = (row * grid.columns + column) * 4;
  if (clearings[at + 2] === 0) grid.measureClearing(column, row);
  const fromX = x - clearings[at];
  const fromY = y - clearings[at + 1];
  const roomX = clearings[at + 2] - radius;
  const roomY = clearings[at + 3] - radius;
  return (
    Math.abs(fromX + vx * time) < roomX &&
    Math.abs(fromY + vy * time) < roomY &&
    Math.abs(fromX) < roomX + TOUCHING &&
    Math.abs(fromY) < roomY + TOUCHING
  );
}
