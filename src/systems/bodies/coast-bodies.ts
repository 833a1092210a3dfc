import { BOTTOM, LEFT, RIGHT, TOP } from './body.ts';
import { moveBody } from './move-body.ts';
import { LEAST_HALF_SIZE, Mover } from './mover.ts';
import { ONE_WAY, Shape, SLOPE, SOLID, TOUCH } from './shape.ts';
import type { Surroundings } from './surroundings.ts';

/** A move of this many cells or more might cross two lines of the grid on one axis. */
const LONGEST = 0.99;

/** Scratch space, for reporting a contact. */
const mover = new Mover();
const tile = new Shape();

/**
 * Moves the bodies that are not platforms. Most go less than a cell, near no slope or platform. Such a body can be
 * stopped only at the next line of the grid on each axis, so it is moved here, to where `moveBody` would put it.
 *
 * This is the hot loop, so it is long and flat. A body with a NaN fails its first test.
 */
export function coastBodies(around: Surroundings): void {
  const { grid, solids, area, hasSlopes } = around;
  const { shapes, columns, rows, perWidth, perHeight, cellWidth, cellHeight } = grid;
  const { x, y, vx, vy, width, height, touching, dropThrough, entities } = around.bodies;
  const { dt } = around.world;
  const hasPlatforms = solids.count > 0;
  const hasSensors = around.sensors.count > 0;

  for (let index = 0; index < entities.length; index++) {
    const body = entities[index];
    if (hasPlatforms && solids.has(body)) continue;
    const fromX = x[body];
    const fromY = y[body];
    const toX = fromX + vx[body] * dt;
    const toY = fromY + vy[body] * dt;
    const halfWidth = width[body] / 2;
    const halfHeight = height[body] / 2;
    const dx = toX - fromX;
    const dy = toY - fromY;
    const speedX = Math.abs(dx);
    const speedY = Math.abs(dy);
    const innerWidth = halfWidth - TOUCH;
    const innerHeight = halfHeight - TOUCH;
    // The cells that the body is in.
    const exactLeft = (fromX - innerWidth) * perWidth;
    const exactRight = (fromX + innerWidth) * perWidth;
    const exactTop = (fromY - innerHeight) * perHeight;
    const exactBottom = (fromY + innerHeight) * perHeight;
    const left = exactLeft | 0;
    const right = exactRight | 0;
    const top = exactTop | 0;
    const bottom = exactBottom | 0;

    quick: {
      if (!(exactLeft >= 1 && exactRight < columns - 1 && exactTop >= 1 && exactBottom < rows - 1)) break quick;
      if (!(speedX * perWidth < LONGEST && speedY * perHeight < LONGEST)) break quick;
      if (halfWidth < LEAST_HALF_SIZE || halfHeight < LEAST_HALF_SIZE) break quick;
      if (hasPlatforms) {
        area.left = fromX - halfWidth - speedX;
        area.right = fromX + halfWidth + speedX;
        area.top = fromY - halfHeight - speedY;
        area.bottom = fromY + halfHeight + speedY;
        around.count = 0;
        if (around.findPlatforms().count > 0) break quick;
      }
      if (hasSlopes && shapesIn(shapes, columns, left - 1, right + 1, top - 1, bottom + 1) & (1 << SLOPE)) break quick;
      if (shapesIn(shapes, columns, left, right, top, bottom) & (1 << SOLID)) break quick;

      // The column and the row that it comes to next, and when. Arithmetic takes the place of branches on its heading.
      const goesLeft = Number(dx < 0);
      const goesUp = Number(dy < 0);
      const headingX = 1 - 2 * goesLeft;
      const headingY = 1 - 2 * goesUp;
      const lineX = right + 1 - goesLeft * (right + 1 - left);
      const lineY = bottom + 1 - goesUp * (bottom + 1 - top);
      const column = lineX - goesLeft;
      const row = lineY - goesUp;
      const gapX = (lineX * cellWidth - fromX) * headingX - halfWidth;
      const gapY = (lineY * cellHeight - fromY) * headingY - halfHeight;
      const stopsFall = (1 << SOLID) | (((1 - goesUp) * Number(dropThrough[body] === 0)) << ONE_WAY);
      const crossesX = Number(gapX + TOUCH < speedX);
      const crossesY = Number(gapY + TOUCH < speedY);
      const corner = Number(((1 << shapes[row * columns + column]) & stopsFall) !== 0) & crossesX & crossesY;
      const hasWall = (shapesIn(shapes, columns, column, column, top, bottom) >> SOLID) & crossesX;
      const hasFloor = Number((shapesIn(shapes, columns, left, right, row, row) & stopsFall) !== 0) & crossesY;
      const faceX = lineX * cellWidth - headingX * halfWidth;
      const faceY = lineY * cellHeight - headingY * halfHeight;
      const aheadX = RIGHT - goesLeft * (RIGHT - LEFT);
      const aheadY = BOTTOM - goesUp * (BOTTOM - TOP);
      const sides = (hasWall * aheadX) | (hasFloor * aheadY);
      const arrives =
        (hasWall & Number(gapX > TOUCH)) |
        (hasFloor & Number(gapY > TOUCH)) |
        (corner & ~(hasWall | hasFloor)) |
        (sides & ~touching[body]);
      // Nearly every body flies free, or goes on along what it already touches.
      if (arrives === 0) {
        x[body] = hasWall * faceX + (1 - hasWall) * toX;
        y[body] = hasFloor * faceY + (1 - hasFloor) * toY;
        vx[body] -= hasWall * vx[body];
        vy[body] -= hasFloor * vy[body];
        touching[body] = sides;
        continue;
      }

      // The two crossings are taken in order. By each, the body may have left its hindmost cells or entered new ones.
      const entryX = (gapX + TOUCH) / speedX;
      const entryY = (gapY + TOUCH) / speedY;
      const isXFirst = entryX < entryY;
      const timeX = Math.max(gapX / speedX, 0);
      const timeY = Math.max(gapY / speedY, 0);
      let wall = -1;
      let floor = -1;
      for (let turn = 0; turn < 2; turn++) {
        if ((turn === 0) === isXFirst) {
          if (!crossesX) continue;
          const atY = fromY + dy * (floor < 0 ? entryX : timeY);
          const hasCrossed = turn * crossesY * Number(floor < 0);
          const first = Math.max(((atY - innerHeight) * perHeight) | 0, top - hasCrossed * goesUp);
          const last = Math.min(((atY + innerHeight) * perHeight) | 0, bottom + hasCrossed * (1 - goesUp));
          for (let at = last; at >= first; at--) if (shapes[at * columns + column] === SOLID) wall = at;
        } else if (crossesY) {
          const atX = fromX + dx * (wall < 0 ? entryY : timeX);
          const hasCrossed = turn * crossesX * Number(wall < 0);
          const first = Math.max(((atX - innerWidth) * perWidth) | 0, left - hasCrossed * goesLeft);
          const last = Math.min(((atX + innerWidth) * perWidth) | 0, right + hasCrossed * (1 - goesLeft));
          for (let at = last; at >= first; at--) if ((1 << shapes[row * columns + at]) & stopsFall) floor = at;
        }
      }
      // Rounding cannot tell which crossing is first at the very point of a corner.
      if (corner && Math.abs(entryX - entryY) * Math.min(speedX, speedY) < TOUCH / 8) break quick;
      const sideX = wall < 0 ? 0 : aheadX;
      const sideY = floor < 0 ? 0 : aheadY;
      const endX = wall < 0 ? toX : faceX;
      const endY = floor < 0 ? toY : faceY;
      // A sensor's path has to turn where the body did.
      if (hasSensors && ((sideX && gapX > TOUCH) || (sideY && gapY > TOUCH)) && around.sensors.has(body)) break quick;

      if ((sideX | sideY) & ~touching[body]) {
        mover.load(around, body);
        for (let turn = 0; turn < 2; turn++) {
          const isX = (turn === 0) === isXFirst;
          if ((isX ? sideX : sideY) === 0) continue;
          mover.x = isX || mover.touching ? endX : fromX + dx * timeY;
          mover.y = !isX || mover.touching ? endY : fromY + dy * timeX;
          tile.column = isX ? column : floor;
          tile.row = isX ? wall : row;
          mover.touch(around, isX ? sideX : sideY, tile);
        }
      }
      if (sideX) vx[body] = 0;
      if (sideY) vy[body] = 0;
      x[body] = endX;
      y[body] = endY;
      touching[body] = sideX | sideY;
      continue;
    }
    moveBody(around, body);
  }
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
