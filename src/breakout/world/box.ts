// A ball and one box of a cell's size, anywhere in the field.
import type { Flight } from '../../ecs/flight.ts';
import type { GridShape } from '../../ecs/grid.ts';
import { lengthOf } from '../../math/vector.ts';
import { TOUCH } from '../../systems/collision/overlap.ts';

/** How far a point is beyond a box's sides along one axis, with its sign. 0 between them. */
export function beyond(offset: number, side: number): number {
  return Math.sign(offset) * Math.max(Math.abs(offset) - side / 2, 0);
}

/** How deep a circle is in a box, given its offset from the box's centre. Its radius, if its centre is inside. */
export function depthInBox(
  { cellWidth, cellHeight }: GridShape,
  offsetX: number,
  offsetY: number,
  radius: number,
): number {
  return radius - lengthOf(beyond(offsetX, cellWidth), beyond(offsetY, cellHeight));
}

/** A `Cast` at the box around a point. A ball whose centre is inside meets nothing, and so flies out. */
export function castAtBox({ cellWidth, cellHeight }: GridShape, flight: Flight, boxX: number, boxY: number): boolean {
  const { vx, vy, radius } = flight;
  const x = flight.x - boxX;
  const y = flight.y - boxY;
  const halfWidth = cellWidth / 2;
  const halfHeight = cellHeight / 2;
  const halfTime = flight.time / 2;
  if (Math.abs(x + vx * halfTime) > halfWidth + radius + Math.abs(vx) * halfTime) return false;
  if (Math.abs(y + vy * halfTime) > halfHeight + radius + Math.abs(vy) * halfTime) return false;

  // The box grown by the radius has four flat faces and four round corners.
  if (x * vx < 0 && Math.abs(x) >= halfWidth) {
    const time = Math.max(Math.abs(x) - halfWidth - radius, 0) / Math.abs(vx);
    if (Math.abs(y + vy * time) <= halfHeight + TOUCH) return meet(flight, time, Math.sign(x), 0);
  }
  if (y * vy < 0 && Math.abs(y) >= halfHeight) {
    const time = Math.max(Math.abs(y) - halfHeight - radius, 0) / Math.abs(vy);
    if (Math.abs(x + vx * time) <= halfWidth + TOUCH) return meet(flight, time, 0, Math.sign(y));
  }
  if (Math.abs(x) < halfWidth && Math.abs(y) < halfHeight) return false;
  const speedSquared = vx * vx + vy * vy;
  let hasMet = false;
  for (let corner = 0; corner < 4; corner++) {
    const fromX = x + (corner & 1 ? halfWidth : -halfWidth);
    const fromY = y + (corner & 2 ? halfHeight : -halfHeight);
    const approach = -(fromX * vx + fromY * vy);
    const miss = fromX * vy - fromY * vx;
    const discriminant = speedSquared * radius * radius - miss * miss;
    if (approach <= 0 || discriminant <= 2 * speedSquared * radius * TOUCH) continue;
    const time = Math.max((approach - Math.sqrt(discriminant)) / speedSquared, 0);
    const distance = lengthOf(fromX + vx * time, fromY + vy * time);
    if (meet(flight, time, (fromX + vx * time) / distance, (fromY + vy * time) / distance)) hasMet = true;
  }
  return hasMet;
}

function meet(flight: Flight, time: number, normalX: number, normalY: number): boolean {
  if (time > flight.time) return false;
  flight.time = time;
  flight.normalX = normalX;
  flight.normalY = normalY;
  return true;
}
