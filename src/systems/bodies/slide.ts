import { BOTTOM, LEFT, RIGHT, TOP } from './body.ts';
import { findGround, Stretch } from './ground.ts';
import type { Mover } from './mover.ts';
import type { Path } from './path.ts';
import { TOUCH } from './shape.ts';
import type { Surroundings } from './surroundings.ts';
import { Hit, sweep } from './sweep.ts';

/** A body that gets no further across in this many tries is wedged, and stays where it is. It ends every slide. */
const MOST_STALLS = 8;

/** Scratch space, so that a step allocates nothing. */
const hit = new Hit();
const stretch = new Stretch();

/**
 * Moves a body towards `toX` and `toY`: up to the first surface in its way, and then along that with what is left.
 * On the ground it keeps its way across, and takes its height from the ground. Returns the sides that were stopped.
 */
export function slide(body: Mover, around: Surroundings, path?: Path): number {
  const isFalling = body.toY > body.y;
  const isRising = body.toY < body.y;
  let stopped = 0;
  body.timeLeft = 1;
  for (let stalls = 0; stalls < MOST_STALLS && (body.x !== body.toX || body.y !== body.toY); ) {
    const { x, y, toX, toY } = body;
    const mayWalk = around.hasSlopes && x !== toX && (isFalling || (stopped & BOTTOM) !== 0);
    const ground = mayWalk ? findGround(body, around, stretch) : undefined;
    // A falling body clings to ground that falls away. Any other follows only ground that lifts it.
    const walks = ground !== undefined && (isFalling || stretch.fall * Math.abs(toX - x) < toY - y);
    if (walks) {
      body.touch(around, BOTTOM, ground);
      stopped |= BOTTOM;
    }

    const endX = walks ? stretch.endX : toX;
    const endY = walks ? stretch.endY : toY;
    body.dx = endX - x;
    body.dy = endY - y;
    if (sweep(body, around, hit)) stopAtHit(body, around);
    else {
      body.x = endX;
      body.y = endY;
    }
    body.timeLeft *= walks ? (toX - body.x) / (toX - x) : 1 - hit.time;
    path?.addSlide(body);
    stopped |= hit.side;
    stalls = Math.abs(body.x - x) <= 4 * TOUCH ? stalls + 1 : 0;

    if (walks && isRising) body.toY = body.y + ((toY - y) * (toX - body.x)) / (toX - x);
    if (stopped & (isRising ? TOP : BOTTOM)) body.toY = body.y;
    if (walks && hit.side === TOP) {
      // A ceiling over a slope is as good as a wall.
      const ahead = toX > x ? RIGHT : LEFT;
      body.touch(around, ahead, hit.shape);
      stopped |= ahead;
    }
    if (stopped & (LEFT | RIGHT)) body.toX = body.x;
  }
  return stopped;
}

/** Puts the body exactly on the face, so that no rounding is carried into the next step. */
function stopAtHit(body: Mover, around: Surroundings): void {
  const { side, shape, time } = hit;
  body.x += body.dx * time;
  body.y += body.dy * time;
  if (side === LEFT) body.x = shape.right + body.halfWidth;
  else if (side === RIGHT) body.x = shape.left - body.halfWidth;
  else if (side === TOP) body.y = shape.bottom + body.halfHeight;
  else body.y = shape.under(body).standingY;
  body.touch(around, side, shape);
}
