import type { Mover } from './mover.ts';
import { type Shape, TOUCH } from './shape.ts';
import type { Surroundings } from './surroundings.ts';

/** A straight stretch of ground, as the centre of a body follows it. */
export class Stretch {
  /** How far it falls for each unit that the body goes ahead. */
  fall = 0;
  endX = 0;
  endY = 0;
}

/**
 * The shape that a body is about to walk along, if it stands on one, and in `stretch` how far that goes straight
 * towards `toX`. Where two shapes bear it, as in a valley, the one that is higher ahead counts.
 */
export function findGround(body: Mover, around: Surroundings, stretch: Stretch): Shape | undefined {
  const { x, y, halfWidth } = body;
  const heading = Math.sign(body.toX - x);
  around.lookAt(body).area.top = around.area.bottom;
  around.findTiles().findPlatforms();
  let ground: Shape | undefined;
  let isBorne = false;
  for (let index = 0; index < around.count; index++) {
    const shape = around.shapes[index].under(body);
    if (Math.abs(shape.standingY - y) > 2 * shape.topTolerance || (shape.isOneWay && body.dropsThrough)) continue;
    const lastX = heading > 0 ? shape.right + halfWidth : shape.left - halfWidth;
    const behind = (heading > 0 ? x - shape.left : shape.right - x) + halfWidth;
    if ((lastX - x) * heading < TOUCH || behind < -TOUCH) continue;
    const slant = shape.gradient * heading;
    // A body can step on to the very edge of a ledge, but cannot stand on that alone.
    isBorne ||= behind > TOUCH || slant < 0;
    const isBeforeCrest = slant !== 0 && (shape.crestX - x) * heading > 0;
    const fall = isBeforeCrest ? Math.min(slant, 0) : Math.max(slant, 0);
    if (ground && fall >= stretch.fall) continue;
    ground = shape;
    stretch.fall = fall;
    stretch.endX = isBeforeCrest ? shape.crestX : lastX;
  }
  if (!ground || !isBorne) return undefined;
  if ((stretch.endX - body.toX) * heading > 0) stretch.endX = body.toX;
  body.x = stretch.endX;
  stretch.endY = ground.under(body).standingY;
  body.x = x;
  return ground;
}
