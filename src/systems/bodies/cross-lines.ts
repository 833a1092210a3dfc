import { ONE_WAY, SLOPE, SOLID, type TileGrid } from '../../ecs/grid.ts';
import { BOTTOM, LEFT, RIGHT, TOP } from './body.ts';
import { LONGEST } from './coast-bodies.ts';
import { LEAST_HALF_SIZE, Mover } from './mover.ts';
import { Shape, TOUCH } from './shape.ts';
import type { Surroundings } from './surroundings.ts';

/** Scratch space, for reporting a contact. */
const mover = new Mover();
const tile = new Shape();

/**
 * Moves a body that goes less than a cell, near no slope or platform, to where the sweep would put it. Such a body can
 * be stopped only at the next line of the grid on each axis. For any other it changes nothing, and gives false.
 */
export function crossLines(around: Surroundings, body: number): boolean {
  const { grid, area } = around;
  const { shapes, columns, perWidth, perHeight, cellWidth, cellHeight } = grid;
  const { x, y, vx, vy, width, height, touching, dropThrough } = around.bodies;
  const fromX = x[body];
  const fromY = y[body];
  const toX = fromX + vx[body] * around.world.dt;
  const toY = fromY + vy[body] * around.world.dt;
  const dx = toX - fromX;
  const dy = toY - fromY;
  const halfWidth = width[body] / 2;
  const halfHeight = height[body] / 2;
  if (!(Math.abs(dx) * perWidth < LONGEST && Math.abs(dy) * perHeight < LONGEST)) return false;
  if (!(halfWidth >= LEAST_HALF_SIZE && halfHeight >= LEAST_HALF_SIZE)) return false;
  area.left = fromX - halfWidth - cellWidth;
  area.right = fromX + halfWidth + cellWidth;
  area.top = fromY - halfHeight - cellHeight;
  area.bottom = fromY + halfHeight + cellHeight;
  if (!(area.left >= 0 && area.right <= grid.width && area.top >= 0 && area.bottom <= grid.height)) return false;
  around.count = 0;
  if (around.findPlatforms().count > 0) return false;

  const left = ((fromX - halfWidth + TOUCH) * perWidth) | 0;
  const right = ((fromX + halfWidth - TOUCH) * perWidth) | 0;
  const top = ((fromY - halfHeight + TOUCH) * perHeight) | 0;
  const bottom = ((fromY + halfHeight - TOUCH) * perHeight) | 0;
  if (hasShape(grid, SOLID, left, right, top, bottom)) return false;
  if (around.hasSlopes && hasShape(grid, SLOPE, left - 1, right + 1, top - 1, bottom + 1)) return false;

  const column = dx < 0 ? left - 1 : right + 1;
  const row = dy < 0 ? top - 1 : bottom + 1;
  const faceX = dx < 0 ? left * cellWidth + halfWidth : column * cellWidth - halfWidth;
  const faceY = dy < 0 ? top * cellHeight + halfHeight : row * cellHeight - halfHeight;
  const gapX = dx < 0 ? fromX - faceX : faceX - fromX;
  const gapY = dy < 0 ? fromY - faceY : faceY - fromY;
  // As in the sweep, crossings are ranked by when the box is `TOUCH` over the line.
  const entryX = (gapX + TOUCH) / Math.abs(dx);
  const entryY = (gapY + TOUCH) / Math.abs(dy);
  const timeX = Math.max(gapX / Math.abs(dx), 0);
  const timeY = Math.max(gapY / Math.abs(dy), 0);
  const isXFirst = entryX < entryY;
  const stopsFall = dy > 0 && dropThrough[body] === 0 ? (1 << SOLID) | (1 << ONE_WAY) : 1 << SOLID;
  // Rounding cannot tell which crossing is first at the very point of a corner.
  const isTie = Math.abs(entryX - entryY) * Math.min(Math.abs(dx), Math.abs(dy)) < TOUCH / 8;
  if (isTie && (1 << shapes[row * columns + column]) & stopsFall) return false;

  // The row of the wall that stops it, and the column of the floor or ceiling.
  let wall = -1;
  let floor = -1;
  // By each crossing, the body may have left its hindmost cells. By the second, it may have entered new ones.
  for (let turn = 0; turn < 2; turn++) {
    const isX = (turn === 0) === isXFirst;
    if (isX && entryX < 1) {
      const atY = fromY + dy * (floor < 0 ? entryX : timeY);
      const newest = turn === 1 && floor < 0 ? row : top;
      const first = Math.max(((atY - halfHeight + TOUCH) * perHeight) | 0, Math.min(top, newest));
      const last = Math.min(((atY + halfHeight - TOUCH) * perHeight) | 0, Math.max(bottom, newest));
      for (let at = last; at >= first; at--) if (shapes[at * columns + column] === SOLID) wall = at;
    } else if (!isX && entryY < 1) {
      const atX = fromX + dx * (wall < 0 ? entryY : timeX);
      const newest = turn === 1 && wall < 0 ? column : left;
      const first = Math.max(((atX - halfWidth + TOUCH) * perWidth) | 0, Math.min(left, newest));
      const last = Math.min(((atX + halfWidth - TOUCH) * perWidth) | 0, Math.max(right, newest));
      for (let at = last; at >= first; at--) if ((1 << shapes[row * columns + at]) & stopsFall) floor = at;
    }
  }
  const sideX = wall < 0 ? 0 : dx < 0 ? LEFT : RIGHT;
  const sideY = floor < 0 ? 0 : dy < 0 ? TOP : BOTTOM;
  const endX = sideX ? faceX : toX;
  const endY = sideY ? faceY : toY;
  // A sensor's path has to turn where the body did.
  if (((sideX && gapX > TOUCH) || (sideY && gapY > TOUCH)) && around.sensors.has(body)) return false;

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
  if (sideX) vx[body] = 0;
  if (sideY) vy[body] = 0;
  x[body] = endX;
  y[body] = endY;
  touching[body] = sideX | sideY;
  return true;
}

function hasShape(grid: TileGrid, shape: number, left: number, right: number, top: number, bottom: number): boolean {
  for (let row = top; row <= bottom; row++) {
    for (let column = left; column <= right; column++) {
      if (grid.shapes[row * grid.columns + column] === shape) return true;
    }
  }
  return false;
}
