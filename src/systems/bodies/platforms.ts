import { BOTTOM, CrushEvent, LEFT, RIGHT, TOP } from './body.ts';
import { findWayOut } from './depenetrate.ts';
import type { Mover } from './mover.ts';
import { MovingBox, type Shape, TOUCH } from './shape.ts';
import { slide } from './slide.ts';
import type { Surroundings } from './surroundings.ts';
import { Hit, sweepShape } from './sweep.ts';

/** A platform that moves the present body, the side of the body that it is on, and the x or y that it moves it to. */
class Push {
  platform!: Shape;
  side = 0;
  to = 0;
}

/** Scratch space, so that a step allocates nothing. */
const pushes: Push[] = [];
const relative = new MovingBox();
const hit = new Hit();
const trial = new Hit();

/** Lets the platforms, which have moved already, carry and push a body. It is crushed if it cannot give way. */
export function followPlatforms(body: Mover, around: Surroundings): void {
  if (around.lookAt(body).findPlatforms().count === 0) return;
  body.toX = body.x;
  body.toY = body.y;
  let count = 0;
  const carrier = findCarrier(body, around);
  if (carrier) {
    body.toX += carrier.dx;
    body.toY = addPush(count++, carrier, BOTTOM).to = carrier.top - body.halfHeight;
  }
  while (findPusher(body, around)) aimPush(body, addPush(count++, hit.shape, hit.side));
  // Where a platform has got to is no obstacle if the two never met on the way, as when it pushes beside another.
  for (let index = 0; index < around.count; index++) {
    const platform = around.shapes[index];
    trial.clear();
    if (isMoving(platform) && !sweepPlatform(body, platform)) addPush(count++, platform, 0);
  }
  slide(body, around);

  let crusher: Shape | undefined;
  for (let index = 0; index < count; index++) {
    const { platform, side, to } = pushes[index];
    platform.isPushing = false;
    if (side === 0) continue;
    const room = (side & (LEFT | RIGHT) ? body.x - to : body.y - to) * (side & (LEFT | TOP) ? 1 : -1);
    if (room < -2 * TOUCH) crusher ??= platform;
    if (room <= 2 * TOUCH) body.touch(around, side, platform);
  }
  crusher ??= leavePlatforms(body, around);
  if (!crusher) return;
  const event = around.world.events.add(CrushEvent);
  event.entity = body.entity;
  event.other = crusher.entity;
  event.x = body.x;
  event.y = body.y;
}

function addPush(index: number, platform: Shape, side: number): Push {
  const push = (pushes[index] ??= new Push());
  push.platform = platform;
  push.side = side;
  platform.isPushing = true;
  return push;
}

/** The moving platform that the body stood on. Of several, it is the one that rises most, then that bears most of it. */
function findCarrier(body: Mover, { shapes, count, bodies }: Surroundings): Shape | undefined {
  if (bodies.vy[body.entity] < 0) return undefined;
  let carrier: Shape | undefined;
  let widest = 0;
  for (let index = 0; index < count; index++) {
    const { left, right, top, dx, dy } = shapes[index];
    const width = Math.min(right - dx, body.x + body.halfWidth) - Math.max(left - dx, body.x - body.halfWidth);
    const isBeside = Math.abs(body.x + dx - (left + right) / 2) > (right - left) / 2 + body.halfWidth - TOUCH;
    if (isBeside || Math.abs(top - dy - body.halfHeight - body.y) > 2 * TOUCH) continue;
    if (carrier && (dy === carrier.dy ? width <= widest : dy > carrier.dy)) continue;
    carrier = shapes[index];
    widest = width;
  }
  return carrier && isMoving(carrier) ? carrier : undefined;
}

/** Finds the first platform to run into the body. */
function findPusher(body: Mover, around: Surroundings): boolean {
  body.dx = body.toX - body.x;
  body.dy = body.toY - body.y;
  around.lookAlong(body).findPlatforms();
  hit.clear();
  for (let index = 0; index < around.count; index++) {
    const platform = around.shapes[index];
    trial.entry = hit.entry;
    if (!sweepPlatform(body, platform)) continue;
    // A face that does not come towards the body is only a wall.
    const advance = trial.side & (LEFT | RIGHT) ? platform.dx : platform.dy;
    if (trial.side & (LEFT | TOP) ? advance <= 0 : advance >= 0) continue;
    hit.side = trial.side;
    hit.entry = trial.entry;
    hit.shape = platform;
  }
  return hit.side !== 0;
}

/** Sweeps in the platform's own frame, in which only the body moves. */
function sweepPlatform(body: Mover, platform: Shape): boolean {
  relative.halfWidth = body.halfWidth;
  relative.halfHeight = body.halfHeight;
  relative.x = body.x + platform.dx;
  relative.y = body.y + platform.dy;
  relative.dx = body.dx - platform.dx;
  relative.dy = body.dy - platform.dy;
  return sweepShape(relative, platform, trial);
}

function isMoving({ dx, dy }: Shape): boolean {
  return dx !== 0 || dy !== 0;
}

/** A platform pushes until the step ends, or until it has slid off the body's side. */
function aimPush(body: Mover, push: Push): void {
  const { left, top, right, bottom, dx, dy } = push.platform;
  const closingX = dx - body.dx;
  const closingY = dy - body.dy;
  if (push.side & (LEFT | RIGHT)) {
    const past = (closingY > 0 ? top - body.toY : body.toY - bottom) - body.halfHeight;
    const face = push.side === LEFT ? right + body.halfWidth : left - body.halfWidth;
    body.toX = push.to = past > 0 ? face - (closingX * past) / Math.abs(closingY) : face;
  } else {
    const past = (closingX > 0 ? left - body.toX : body.toX - right) - body.halfWidth;
    const face = push.side === TOP ? bottom + body.halfHeight : top - body.halfHeight;
    body.toY = push.to = past > 0 ? face - (closingY * past) / Math.abs(closingX) : face;
  }
}

/** Slides a body that is inside a platform the shortest way out. Returns the platform if that way is blocked. */
function leavePlatforms(body: Mover, around: Surroundings): Shape | undefined {
  if (!around.lookAt(body).findPlatforms().overlapping(body)) return undefined;
  findWayOut(body, around, false);
  slide(body, around);
  return around.lookAt(body).findPlatforms().overlapping(body);
}
