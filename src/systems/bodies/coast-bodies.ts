import { BOTTOM } from './body.ts';
import { LEAST_HALF_SIZE } from './mover.ts';
import { EMPTY, ONE_WAY, SOLID, TOUCH } from './shape.ts';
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

    const floor = ((fromY + halfHeight) * perHeight + 0.5) | 0;
    if ((touching[body] & BOTTOM) !== 0 && dy > TOUCH && fromY === floor * cellHeight - halfHeight) {
      const bearing = dropThrough[body] === 0 ? (1 << SOLID) | (1 << ONE_WAY) : 1 << SOLID;
      if ((shapesIn(shapes, columns, left | 0, right | 0, floor, floor) & ~bearing) !== 0) continue;
      if (shapesIn(shapes, columns, left | 0, right | 0, top | 0, floor - 1) !== 1 << EMPTY) continue;
      vy[body] = 0;
      touching[body] = BOTTOM;
    } else {
      if (shapesIn(shapes, columns, left | 0, right | 0, top | 0, bottom | 0) !== 1 << EMPTY) continue;
      y[body] = fromY + dy;
      touching[body] = 0;
    }
    x[body] = fromX + dx;
    count--;
  }
  return count;
}

/** A bit for each shape that is in a block of cells. */
function shapesIn(
  shapes: Uint8Array,
  columns: number,
  left: number,
  right: number,
  top: number,
  bottom: number,
): number {
  const first = top * columns;
  const last = bottom * columns;
  // Most blocks are all corners. Reading those alone spares the processor loops whose length it cannot foretell.
  let found =
    (1 << shapes[first + left]) |
    (1 << shapes[first + right]) |
    (1 << shapes[last + left]) |
    (1 << shapes[last + right]);
  if (((right - left) | (bottom - top)) <= 1) return found;
  for (let row = first; row <= last; row += columns) {
    for (let column = left; column <= right; column++) found |= 1 << shapes[row + column];
  }
  return found;
}
