import type { GameEvent } from '../ecs/events.ts';
import { lengthOf, normalize, type Vector } from '../math/vector.ts';
import type { Move } from './move.ts';
import { distanceBetween, distanceToCell, solidAcross } from './solids.ts';
import { cellName, pair } from './words.ts';

/** In world units, and as a share of a unit vector. */
const EXACTLY = 1e-5;

/** Follows a ball from contact to contact, and says what is wrong with the first that geometry does not bear out. */
export function findInexactContact(move: Move): string | undefined {
  const { world, before, after, contacts } = move;
  if (isWedged(contacts)) return findStraySlide(move);
  const stride = lengthOf(before.vx, before.vy) * world.dt;
  let from: Vector = before;
  /** Unknown after the bat, which aims a ball by a rule of its own. */
  let heading: Vector | undefined = normalize(before.vx, before.vy);
  const flyTo = (to: Vector): string | undefined => {
    if (heading && offCourse(from, to, heading) > EXACTLY) {
      return `went from ${pair(from.x, from.y)} to ${pair(to.x, to.y)}, which is not along ${pair(heading.x, heading.y)}`;
    }
    // Also keeps the search below short, for a ball that was flung far away.
    if (distanceBetween(from, to) > stride + EXACTLY) return `went to ${pair(to.x, to.y)}, more than a step away`;
    const solid = solidAcross(world.grid, from, to);
    if (distanceBetween(from, to) > 100 * EXACTLY) heading ??= normalize(to.x - from.x, to.y - from.y);
    from = to;
    return solid && `passed through the solid at ${cellName(solid)}`;
  };

  for (const contact of contacts) {
    const { type, x, y, normalX, normalY } = contact;
    const fault = flyTo(contact);
    if (fault) return fault;
    const inward: number = heading ? heading.x * normalX + heading.y * normalY : 0;
    if (!touches(move, contact) || inward > EXACTLY || !(Math.abs(lengthOf(normalX, normalY) - 1) < EXACTLY)) {
      const met = type === 'bat' ? 'the bat' : cellName(contact);
      return `did not meet ${met} at ${pair(x, y)} with the normal ${pair(normalX, normalY)}, as was reported`;
    }
    heading =
      type === 'bat' || !heading
        ? undefined
        : { x: heading.x - 2 * inward * normalX, y: heading.y - 2 * inward * normalY };
  }
  const fault = flyTo(after);
  if (fault || !heading || distanceBetween(heading, normalize(after.vx, after.vy)) < EXACTLY) return fault;
  return `has velocity ${pair(after.vx, after.vy)}, but its contacts send it along ${pair(heading.x, heading.y)}`;
}

/** Two contacts in one place, from opposite sides: the ball fills a passage, and can only slide along it. */
function isWedged(contacts: readonly GameEvent[]): boolean {
  return contacts.slice(1).some((contact, index) => {
    const last = contacts[index];
    return (
      distanceBetween(last, contact) < 1e-3 && last.normalX * contact.normalX + last.normalY * contact.normalY < -0.99
    );
  });
}

/** A slide may carry a ball its own width beyond its last contact. From there it must follow its velocity. */
function findStraySlide({ contacts, after }: Move): string | undefined {
  const last = contacts[contacts.length - 1];
  if (offCourse(last, after, normalize(after.vx, after.vy)) <= 2 * after.radius) return undefined;
  return `went from ${pair(last.x, last.y)} to ${pair(after.x, after.y)}, but has velocity ${pair(after.vx, after.vy)}`;
}

/** How far `to` is from where a straight flight of that length along `heading` would end. */
function offCourse(from: Vector, to: Vector, heading: Vector): number {
  const length = distanceBetween(from, to);
  return lengthOf(from.x + heading.x * length - to.x, from.y + heading.y * length - to.y);
}

function touches({ world: { grid, floor, bats }, before }: Move, contact: GameEvent): boolean {
  const { type, x, y, normalX, normalY, column, row, style } = contact;
  const { radius } = before;
  if (type === 'bat') {
    return bats.entities.some((bat) => Math.abs(y - bats.y[bat]) < bats.height[bat] / 2 + radius + EXACTLY);
  }
  const isFloor = style === 0 && !grid.isSolid(column, row);
  if (isFloor) return Math.abs(y - floor) < EXACTLY || (y > floor && before.y > floor);
  return distanceToCell(grid, { x: x - normalX * radius, y: y - normalY * radius }, contact) < EXACTLY;
}
