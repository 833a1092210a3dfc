import { BOTTOM, LEFT, RIGHT, TOP } from './body.ts';
import { type MovingBox, Shape, TOUCH } from './shape.ts';
import type { Surroundings } from './surroundings.ts';

/** A long move looks for tiles this many cells at a time, so that its cost grows with its length and not its area. */
const STRIDE = 2;
/** Two faces that are passed within this distance of each other are met at their corner. */
const TIE = TOUCH / 10;

/** The first thing in the way of a move. Times are fractions of the move. */
export class Hit {
  /** The side of the box that is stopped, or 0. */
  side = 0;
  /** The time of impact. */
  time = 0;
  /** When the box would be `TOUCH` deep. Hits are ranked by this. */
  entry = 0;
  /** A copy of the tile that was hit, since the next search uses its shape again. */
  readonly tile = new Shape();
  /** That tile, or a platform. */
  shape = this.tile;

  clear(): void {
    this.side = 0;
    this.time = this.entry = 1;
  }
}

/** Finds the first tile or platform in the way of a box's move. */
export function sweep(box: MovingBox, around: Surroundings, hit: Hit): boolean {
  const { grid, area } = around;
  hit.clear();
  const length = Math.max(Math.abs(box.dx) * grid.perWidth, Math.abs(box.dy) * grid.perHeight);
  sweepFound(box, around.lookAlong(box).findPlatforms(), hit);
  if (length <= STRIDE) return sweepFound(box, around.lookAlong(box).findTiles(), hit);

  // Only the part of the move that is over the map can meet a tile.
  const isWide = length === Math.abs(box.dx) * grid.perWidth;
  const move = isWide ? box.dx : box.dy;
  const atStart = (isWide ? -box.halfWidth - box.x : -box.halfHeight - box.y) / move;
  const atEnd = (isWide ? grid.width + box.halfWidth - box.x : grid.height + box.halfHeight - box.y) / move;
  const first = Math.max(Math.min(atStart, atEnd), 0);
  const span = Math.min(Math.max(atStart, atEnd), 1) - first;
  const strides = Math.min(Math.ceil((span * length) / STRIDE), grid.columns + grid.rows);
  for (let stride = 0; stride < strides; stride++) {
    const from = first + (span * stride) / strides;
    const to = first + (span * (stride + 1)) / strides;
    around.lookAt(box);
    area.left += Math.min(box.dx * from, box.dx * to);
    area.right += Math.max(box.dx * from, box.dx * to);
    area.top += Math.min(box.dy * from, box.dy * to);
    area.bottom += Math.max(box.dy * from, box.dy * to);
    sweepFound(box, around.findTiles(), hit);
    if (hit.entry <= to) break;
  }
  return hit.side !== 0;
}

function sweepFound(box: MovingBox, { shapes, count, grid }: Surroundings, hit: Hit): boolean {
  for (let index = 0; index < count; index++) {
    const shape = shapes[index];
    if (!sweepShape(box, shape, hit)) continue;
    hit.shape = shape.entity ? shape : hit.tile;
    if (!shape.entity) hit.tile.setTile(grid, shape.column, shape.row);
  }
  return hit.side !== 0;
}

/**
 * The slab test: the box is in the shape from when it has passed the last near face until it passes the first far one.
 * True if that is sooner than `hit`, whose side and times it then sets.
 *
 * The box that is tested is `TOUCH` smaller all round. So it fits a gap of its own size, and it cannot catch on a seam:
 * to reach a face that a neighbour covers, it would have to enter that neighbour first.
 */
export function sweepShape(box: MovingBox, shape: Shape, hit: Hit): boolean {
  const { x, y, dx, dy, halfWidth, halfHeight } = box;
  const speedX = Math.abs(dx);
  const speedY = Math.abs(dy);
  const gapX = (dx < 0 ? x - shape.right : shape.left - x) - halfWidth;
  const gapY = (dy < 0 ? y - shape.bottom : shape.top - y) - halfHeight;
  // With no speed on an axis its times are infinite, and their signs say "always" or "never".
  const entryX = (gapX + TOUCH) / speedX;
  const entryY = (gapY + TOUCH) / speedY;
  const exitX = ((dx < 0 ? x - shape.left : shape.right - x) + halfWidth - TOUCH) / speedX;
  const exitY = ((dy < 0 ? y - shape.top : shape.bottom - y) + halfHeight - TOUCH) / speedY;
  let entry = Math.max(entryX, entryY);
  let exit = Math.min(exitX, exitY);
  if (!(entry < exit && entry < hit.entry)) return false;

  let entryDown = entryY;
  let time = Math.max(gapX / speedX, gapY / speedY);
  let side = entryX > entryY ? (dx < 0 ? LEFT : RIGHT) : dy < 0 ? TOP : BOTTOM;
  let isInside = (entryX > entryY ? gapX : gapY) < -2 * TOUCH;
  if (shape.gradient !== 0) {
    const gap = shape.top + shape.gradient * (x - shape.under(box).crestX) - halfHeight - y;
    const closing = dy - shape.gradient * dx;
    const crossing = (gap + shape.topTolerance) / Math.abs(closing);
    if (closing <= 0) exit = Math.min(exit, -crossing);
    else time = Math.max(time, gap / closing);
    if (closing > 0) entryDown = Math.max(entryY, crossing);
    if (closing > 0 && crossing > entry) {
      entry = crossing;
      side = BOTTOM;
      isInside = gap < -2 * shape.topTolerance;
    }
  }
  if (isInside || !(entry < exit && exit > 0 && entry < hit.entry)) return false;
  if (shape.isOneWay && (side !== BOTTOM || box.dropsThrough)) return false;
  // A corner that goes straight at a seam enters both tiles at once. The one that it meets on a face must win.
  const tie = TIE / Math.max(speedX, speedY);
  if (Math.abs(entryX - entryDown) < tie) entry += 2 * tie;
  if (entry >= hit.entry) return false;
  hit.side = side;
  hit.entry = entry;
  hit.time = Math.max(time, 0);
  return true;
}
