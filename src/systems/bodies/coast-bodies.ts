import { SOLID } from '../../ecs/grid.ts';
import { BOTTOM, RIGHT } from './body.ts';
import { LEAST_HALF_SIZE } from './mover.ts';
import { TOUCH } from './shape.ts';
import type { Surroundings } from './surroundings.ts';

/** A move of this many cells or more might cross two lines of the grid on one axis. */
export const LONGEST = 0.99;

/**
 * Moves each small body that flies free or goes on along what it already touches, as most do. Nine cells decide that.
 * It writes the others to `others`, in their order, and returns how many there are. It knows nothing of platforms.
 *
 * This is the hot loop. It calls nothing, so that engines can keep the arrays' addresses in registers, and it has
 * arithmetic in place of branches that a processor cannot foretell. A body with a NaN fails its first test.
 */
export function coastBodies(around: Surroundings, others: Int32Array): number {
  const { shapes, columns, rows, perWidth, perHeight, cellWidth, cellHeight } = around.grid;
  const { x, y, vx, vy, width, height, touching, entities } = around.bodies;
  const { dt } = around.world;
  const lastColumn = columns - 1;
  const lastRow = rows - 1;

  let count = 0;
  for (let index = 0; index < entities.length; index++) {
    const body = entities[index];
    const fromX = x[body];
    const fromY = y[body];
    const speedX = vx[body];
    const speedY = vy[body];
    const halfWidth = width[body] * 0.5;
    const halfHeight = height[body] * 0.5;
    // The body and its move, in cells.
    const middleX = fromX * perWidth;
    const middleY = fromY * perHeight;
    const reachX = (halfWidth - TOUCH) * perWidth;
    const reachY = (halfHeight - TOUCH) * perHeight;
    const across = speedX * dt * perWidth;
    const down = speedY * dt * perHeight;
    const left = (middleX - reachX) | 0;
    const right = (middleX + reachX) | 0;
    const top = (middleY - reachY) | 0;
    const bottom = (middleY + reachY) | 0;
    if (
      middleX - reachX >= 1 &&
      middleX + reachX < lastColumn &&
      middleY - reachY >= 1 &&
      middleY + reachY < lastRow &&
      Math.abs(across) + Math.abs(down) < LONGEST &&
      halfWidth >= LEAST_HALF_SIZE &&
      halfHeight >= LEAST_HALF_SIZE &&
      ((right - left) | (bottom - top)) <= 1
    ) {
      const goesLeft = Number(speedX < 0);
      const goesUp = Number(speedY < 0);
      const headingX = 1 - (goesLeft << 1);
      const headingY = 1 - (goesUp << 1);
      // Where its leading corner would end.
      const column = (middleX + across + headingX * reachX) | 0;
      const row = (middleY + down + headingY * reachY) | 0;
      const upper = Math.imul(top, columns);
      const lower = Math.imul(bottom, columns);
      const ahead = Math.imul(row, columns);
      // An empty cell is 0 and a solid one 1. Each `| 0` spares the engine a check for overflow.
      const wall = shapes[(upper + column) | 0] | shapes[(lower + column) | 0];
      const floor = shapes[(ahead + left) | 0] | shapes[(ahead + right) | 0];
      const inside =
        shapes[(upper + left) | 0] |
        shapes[(upper + right) | 0] |
        shapes[(lower + left) | 0] |
        shapes[(lower + right) | 0];
      const sides = Math.imul(wall, RIGHT >> goesLeft) | Math.imul(floor, BOTTOM >> goesUp);
      // It is in a tile, or it meets another shape, a lone corner, a face that it is not on yet, or a new one.
      const doubts =
        inside |
        ((wall | floor) & ~SOLID) |
        (shapes[(ahead + column) | 0] & ~(wall | floor)) |
        (wall & Number(fromX !== (column + goesLeft) * cellWidth - headingX * halfWidth)) |
        (floor & Number(fromY !== (row + goesUp) * cellHeight - headingY * halfHeight)) |
        (sides & ~touching[body]);
      if (doubts === 0) {
        x[body] = fromX + (vx[body] = speedX - wall * speedX) * dt;
        y[body] = fromY + (vy[body] = speedY - floor * speedY) * dt;
        touching[body] = sides;
        continue;
      }
    }
    others[count++] = body;
  }
  return count;
}
