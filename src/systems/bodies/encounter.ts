import { lengthOf } from '../../math/vector.ts';
import { type Path, Waypoint } from './path.ts';
import { type Shape, TOUCH } from './shape.ts';

/** Scratch space: where each of two sensors is at a leg's start and end. */
const mine = new Waypoint();
const theirs = new Waypoint();

/**
 * The narrow phase: when in a step two things overlap. Seen from the other one, a sensor's centre goes in straight
 * legs, and the two overlap while it is in their Minkowski sum: a rectangle whose corners the radii round off.
 * Its fields are `private` and have no `#`, since V8 allocates for each fraction that is stored in one of those.
 */
export class Encounter {
  /** When they first overlap, or Infinity. */
  time = 0;
  overlapsAtEnd = false;
  /** The sum. `margin` makes it a hair smaller, or a hair larger if touching counts. */
  private halfWidth = 0;
  private halfHeight = 0;
  private radius = 0;
  private margin = 0;
  /** The leg's start and end, from the sum's centre. */
  private readonly from = new Waypoint();
  private readonly to = new Waypoint();
  /** The part of the leg that is in the sum, from 0 to 1. */
  private entry = 0;
  private exit = 0;

  withSensor(path: Path, other: Path, touchingCounts: boolean): void {
    this.halfWidth = path.halfWidth + other.halfWidth;
    this.halfHeight = path.halfHeight + other.halfHeight;
    this.radius = path.radius + other.radius;
    this.begin(touchingCounts);
    this.to.time = 0;
    this.to.x = path.points[0].x - other.points[0].x;
    this.to.y = path.points[0].y - other.points[0].y;
    for (let leg = 1, otherLeg = 1; leg < path.count && otherLeg < other.count; ) {
      const time = Math.min(path.points[leg].time, other.points[otherLeg].time);
      mine.time = theirs.time = time;
      path.locate(mine, leg);
      other.locate(theirs, otherLeg);
      this.from.time = this.to.time;
      this.from.x = this.to.x;
      this.from.y = this.to.y;
      this.to.time = time;
      this.to.x = mine.x - theirs.x;
      this.to.y = mine.y - theirs.y;
      this.cross();
      this.endLeg();
      // Each path goes on to its very last point, though several may have the same time.
      const isMineDue = path.points[leg].time === time && leg + 1 < path.count;
      const isTheirsDue = other.points[otherLeg].time === time && otherLeg + 1 < other.count;
      if (isMineDue || !isTheirsDue) leg++;
      if (isTheirsDue) otherLeg++;
    }
  }

  /** For one leg of a path. */
  withTile(path: Path, leg: number, tile: Shape, touchingCounts: boolean): void {
    const x = (tile.left + tile.right) / 2;
    const y = (tile.top + tile.bottom) / 2;
    this.halfWidth = path.halfWidth + (tile.right - tile.left) / 2;
    this.halfHeight = path.halfHeight + (tile.bottom - tile.top) / 2;
    this.radius = path.radius;
    this.begin(touchingCounts);
    for (let end = 0; end < 2; end++) {
      const point = end ? this.to : this.from;
      point.time = path.points[leg - 1 + end].time;
      point.x = path.points[leg - 1 + end].x - x;
      point.y = path.points[leg - 1 + end].y - y;
    }
    this.cross();
    if (tile.gradient !== 0) this.keepBelowSlope(path, tile);
    this.endLeg();
    this.overlapsAtEnd &&= leg === path.count - 1;
  }

  private begin(touchingCounts: boolean): void {
    this.time = Number.POSITIVE_INFINITY;
    this.margin = touchingCounts ? 4 * TOUCH : -2 * TOUCH;
  }

  /** The sum is a wide rectangle, a tall one and a circle at each corner. It is convex, so their parts make one. */
  private cross(): void {
    this.entry = Number.POSITIVE_INFINITY;
    this.exit = Number.NEGATIVE_INFINITY;
    this.crossRectangle(true);
    if (this.radius > 0 || this.margin > 0) this.crossRectangle(false);
    if (this.radius === 0) return;
    for (let corner = 0; corner < (this.halfWidth > 0 ? 4 : 1); corner++) this.crossCircle(corner);
  }

  private crossRectangle(isWide: boolean): void {
    const halfWidth = this.halfWidth + (isWide ? this.radius + this.margin : -2 * TOUCH);
    const halfHeight = this.halfHeight + (isWide ? -2 * TOUCH : this.radius + this.margin);
    const dx = this.to.x - this.from.x;
    const dy = this.to.y - this.from.y;
    const x = dx < 0 ? -this.from.x : this.from.x;
    const y = dy < 0 ? -this.from.y : this.from.y;
    const entry = Math.max((-halfWidth - x) / Math.abs(dx), (-halfHeight - y) / Math.abs(dy));
    const exit = Math.min((halfWidth - x) / Math.abs(dx), (halfHeight - y) / Math.abs(dy));
    if (!(entry < exit)) return;
    this.entry = Math.min(this.entry, entry);
    this.exit = Math.max(this.exit, exit);
  }

  private crossCircle(corner: number): void {
    const x = this.from.x + (corner & 1 ? this.halfWidth : -this.halfWidth);
    const y = this.from.y + (corner & 2 ? this.halfHeight : -this.halfHeight);
    const dx = this.to.x - this.from.x;
    const dy = this.to.y - this.from.y;
    const length = lengthOf(dx, dy);
    const miss = length > 0 ? Math.abs(x * dy - y * dx) / length : lengthOf(x, y);
    const radius = this.radius + this.margin;
    if (miss >= radius) return;
    const nearest = length > 0 ? -(x * dx + y * dy) / length : 0;
    const halfChord = Math.sqrt(radius * radius - miss * miss);
    this.entry = Math.min(this.entry, (nearest - halfChord) / length);
    this.exit = Math.max(this.exit, (nearest + halfChord) / length);
  }

  private keepBelowSlope({ halfWidth }: Path, { gradient }: Shape): void {
    const reach = (this.radius + this.margin) * lengthOf(gradient, 1);
    const level = Math.abs(gradient) * (this.halfWidth - 2 * halfWidth) - this.halfHeight - reach;
    const depth = this.from.y - gradient * this.from.x - level;
    const sinking = this.to.y - gradient * this.to.x - level - depth;
    if (sinking > 0) this.entry = Math.max(this.entry, -depth / sinking);
    else this.exit = Math.min(this.exit, depth / Math.abs(sinking));
  }

  private endLeg(): void {
    const isMet = this.entry < this.exit && this.entry <= 1 && this.exit >= 0;
    const time = this.from.time + Math.max(this.entry, 0) * (this.to.time - this.from.time);
    if (isMet) this.time = Math.min(this.time, time);
    this.overlapsAtEnd = isMet && this.exit >= 1;
  }
}
