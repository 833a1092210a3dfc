import { BOTTOM } from './body.ts';
import { LEAST_HALF_SIZE } from './mover.ts';
import { EMPTY, ONE_WAY, SLOPE, TOUCH } from './shape.ts';
import type { Surroundings } from './surroundings.ts';

/** A move of more cells than this is left to the sweep, which does not look at the whole rectangle round it. */
const LONGEST = 4;

/**
 * Moves each body that meets nothing, or only goes on along a flat floor, as most do. It writes the others to
 * `others`, in their order, and returns how many there are. The results are those that `slide` would give.
 *
 * This is the hot loop, so it is long and flat. A body with a NaN fails its first test.
 */
export function coastBodies(around: Surroundings, others: Int32Array): number {
  const { grid, solids, area } = around;
  const { shapes, columns, rows, perWidth, perHeight, cellHeight } = grid;
  const { x, y, vx, vy, width, height, touching, dropThrough, entities } = around.bodies;
  const { dt } = around.world;
  const hasPlatforms = solids.count > 0;

  let count = 0;
  for (let index = 0; index < entities.length; index++) {
    const body = entities[index];
    if (hasPlatforms && solids.has(body)) continue;
    others[count++] = body;
    const fromX = x[body];
    const fromY = y[body];
    const dx = vx[body] * dt;
    const dy = vy[body] * dt;
    const halfWidth = width[body] / 2;
    const halfHeight = height[body] / 2;
    // The rectangle that the body sweeps, in cells.
    const reachX = halfWidth + Math.abs(dx / 2);
    const reachY = halfHeight + Math.abs(dy / 2);
    const left = (fromX + dx / 2 - reachX + TOUCH) * perWidth;
    const right = (fromX + dx / 2 + reachX - TOUCH) * perWidth;
    const top = (fromY + dy / 2 - reachY + TOUCH) * perHeight;
    const bottom = (fromY + dy / 2 + reachY - TOUCH) * perHeight;
    if (!(left >= 0 && right < columns && top >= 0 && bottom < rows)) continue;
    if (halfWidth < LEAST_HALF_SIZE || halfHeight < LEAST_HALF_SIZE) continue;
    if (Math.abs(dx) * perWidth + Math.abs(dy) * perHeight > LONGEST) continue;
    if (hasPlatforms) {
      area.left = fromX + dx / 2 - reachX;
      area.right = fromX + dx / 2 + reachX;
      area.top = fromY + dy / 2 - reachY;
      area.bottom = fromY + dy / 2 + reachY;
      around.count = 0;
      if (around.findPlatforms().count > 0) continue;
    }

    const firstColumn = left | 0;
    const lastColumn = right | 0;
    const lastRow = bottom | 0;
    let found = EMPTY;
    let row = top | 0;
    for (; row <= lastRow && found === EMPTY; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) found |= shapes[row * columns + column];
    }
    if (found === EMPTY) {
      y[body] = fromY + dy;
      touching[body] = 0;
    } else {
      // The first row with a tile must be the floor that it stood on, and whole.
      const floor = row - 1;
      if (fromY !== floor * cellHeight - halfHeight || dy <= TOUCH || (touching[body] & BOTTOM) === 0) continue;
      let column = firstColumn;
      for (; column <= lastColumn; column++) {
        const shape = shapes[floor * columns + column];
        if (shape === EMPTY || shape === SLOPE || (shape === ONE_WAY && dropThrough[body] !== 0)) break;
      }
      if (column <= lastColumn) continue;
      vy[body] = 0;
      touching[body] = BOTTOM;
    }
    x[body] = fromX + dx;
    count--;
  }
  return count;
}
