import { lengthOf } from '../../math/vector.ts';
import { cellName, pair } from '../words.ts';
import { type Block, blockOf, depthIn, nameSides, SIDES, sweptBy, TOUCH, tilesIn } from './geometry.ts';
import type { BodyEvent, BodyMove, BoxFault } from './rules.ts';

/** The guarantee `events`: one contact for each side that has just been stopped, and each event names what was met. */
export function judgeEvents(move: BodyMove): BoxFault | undefined {
  const { before, after, events, platforms } = move;
  const begun = after.touching & ~before.touching;
  if (begun === 0 && events.length === 0) return undefined;
  const contacts = events.filter(({ type }) => type === 'contact');
  const reported = contacts.map(({ side = 0 }) => side);
  if (reported.reduce((sum, side) => sum + side, 0) !== begun || new Set(reported).size < reported.length) {
    const sides = reported.map(nameSides).join(' and ') || 'no side';
    return ['events', `began to touch with ${nameSides(begun)}, but has contact events for ${sides}`];
  }
  const isFalseCrush = ({ type, other }: BodyEvent): boolean =>
    type === 'crush' && !platforms.some(({ entity }) => entity === other);
  if (events.some(isFalseCrush)) return ['events', 'has a crush event that names no platform'];
  const fault = contacts.map((contact) => findFault(move, contact)).find(Boolean);
  return fault ? ['events', `has a contact event ${fault}`] : undefined;
}

function findFault({ world, before, platforms }: BodyMove, contact: BodyEvent): string | undefined {
  const { x, y, normalX, normalY, other, vx = 0, vy = 0 } = contact;
  const side = SIDES.find(({ bit }) => bit === contact.side);
  if (!side || !(side.x * normalX + side.y * normalY < 0 && Math.abs(lengthOf(normalX, normalY) - 1) < TOUCH)) {
    return `for ${nameSides(contact.side ?? 0)} with the normal ${pair(normalX, normalY)}`;
  }
  if (side.x === 0 ? vy !== before.vy : vx !== before.vx) {
    return `with the velocity ${pair(vx, vy)}, but came with ${pair(before.vx, before.vy)}`;
  }
  const reach = sweptBy({ x, y, width: before.width, height: before.height }, { x: 0, y: 0 }, TOUCH);
  const platform = platforms.find(({ entity }) => entity === other);
  const isNamed = ({ cell }: Block): boolean => cell?.column === contact.column && cell.row === contact.row;
  // A push lasts for part of a step, and has no one place.
  if (platform && (platform.vx !== 0 || platform.vy !== 0)) return undefined;
  const met = platform ? blockOf(platform) : tilesIn(world.grid, reach).find(isNamed);
  if (!met || !(depthIn(reach, met.isOneWay ? { ...met, isOneWay: false } : met) > 0)) {
    return `at ${pair(x, y)}, where it does not touch ${platform ? 'that platform' : cellName(contact)}`;
  }
  const isOnSlope = side.y > 0 && met.gradient !== 0;
  const isSquare = Math.abs(side.x * normalY - side.y * normalX) < TOUCH;
  const fits = isSquare || (isOnSlope && Math.abs(normalX + met.gradient * normalY) < TOUCH);
  return fits ? undefined : `with the normal ${pair(normalX, normalY)}, which is not that of the surface`;
}
