import type { BallState } from '../breakout/game.ts';
import type { GameEvent } from '../ecs/events.ts';
import { lengthOf, normalize, type Vector } from '../math/vector.ts';
import { findInexactContact } from './exact-contacts.ts';
import type { Move } from './move.ts';
import { cellAt, depthInSolids, distanceBetween, hasWayBetween, isInSolid, solidAcross } from './solids.ts';
import { cellName, figure, pair, requireGuarantees } from './words.ts';

/** Says what is wrong with a move, as the end of a sentence about the ball. */
type Rule = (move: Move) => string | undefined;

/** Room for the rounding of 32-bit floats, as a share of a quantity. */
const ROUGHLY = 1e-6;

/** What every correct system does, however it finds its contacts. */
const RULES = {
  'out-of-solids'({ world: { grid }, after }) {
    if (!isInSolid(grid, after)) return undefined;
    return `has its centre at ${pair(after.x, after.y)}, inside the solid at ${cellName(cellAt(grid, after))}`;
  },

  'no-tunnelling'(move) {
    const { before, after } = move;
    const { grid } = move.world;
    if (isInSolid(grid, before) || isInSolid(grid, after)) return undefined;
    const crossed = isFreeFlight(move) && distanceBetween(after, straightOn(move)) < before.radius;
    const solid = crossed ? solidAcross(grid, before, after) : undefined;
    if (solid) return `passed through the solid at ${cellName(solid)}`;
    const moves = strideOf(move) / grid.cellWidth + strideOf(move) / grid.cellHeight + 4;
    if (hasWayBetween(grid, before, after, moves)) return undefined;
    return `went from ${pair(before.x, before.y)} to ${pair(after.x, after.y)}, with no way there in one step`;
  },

  'same-speed': (move) => changeOfSpeed(move, ROUGHLY),

  'straight-flight'(move) {
    if (!isFreeFlight(move)) return undefined;
    const { before, after } = move;
    if (lengthOf(after.vx - before.vx, after.vy - before.vy) > ROUGHLY * speedOf(before)) {
      return `went from velocity ${pair(before.vx, before.vy)} to ${pair(after.vx, after.vy)}, with no contact reported`;
    }
    const due = straightOn(move);
    if (distanceBetween(after, due) <= 10 * ROUGHLY * (1 + lengthOf(due.x, due.y))) return undefined;
    return `met nothing, so it should be at ${pair(due.x, due.y)}, but it is at ${pair(after.x, after.y)}`;
  },

  'true-contacts'(move) {
    const isTrue = ({ type, column, row }: GameEvent): boolean =>
      type === 'bat' ||
      (Number.isInteger(column) && Number.isInteger(row) && move.world.grid.isSolid(column, row)) ||
      move.breaks.some((it) => it.column === column && it.row === row);
    const phantom = isNearFloor(move) ? undefined : move.contacts.find((contact) => !isTrue(contact));
    return phantom && `bounced off ${cellName(phantom)}, where there is no tile`;
  },

  // A tile is convex: a ball that has left it cannot meet it again until something else turns the ball.
  'one-hit'(move) {
    const { contacts, lastContact } = move;
    const repeat = contacts.find(({ type, column, row }, index) => {
      const last = index === 0 ? lastContact : contacts[index - 1];
      return type === 'bounce' && last?.type === 'bounce' && last.column === column && last.row === row;
    });
    return repeat && !isNearFloor(move) ? `hit the tile at ${cellName(repeat)} twice in one contact` : undefined;
  },

  // With several contacts in a step, the velocity between them is unknown.
  'true-normals'(move) {
    const { before, after, contacts } = move;
    if (contacts.length !== 1 || contacts[0].type === 'bat' || isNearFloor(move)) return undefined;
    const [{ normalX, normalY }] = contacts;
    const turn = { x: after.vx - before.vx, y: after.vy - before.vy };
    if (lengthOf(turn.x, turn.y) <= 1000 * ROUGHLY * speedOf(before)) return undefined;
    const isAlongNormal = distanceBetween(normalize(turn.x, turn.y), normalize(normalX, normalY)) < 0.01;
    // A system that knows only the axes may send a ball straight back from a corner.
    const isSentBack = lengthOf(after.vx + before.vx, after.vy + before.vy) <= ROUGHLY * speedOf(before);
    if (isAlongNormal || (isSentBack && turn.x * normalX + turn.y * normalY > 0)) return undefined;
    const velocities = `${pair(before.vx, before.vy)} to ${pair(after.vx, after.vy)}`;
    return `went from velocity ${velocities}, which does not fit the reported normal ${pair(normalX, normalY)}`;
  },

  'no-sticking'(move) {
    const { world, before, after } = move;
    const isUnchanged = distanceBetween(before, after) === 0 && before.vx === after.vx && before.vy === after.vy;
    // A fast ball may come round to where it was, but not one that had a whole step of room behind it.
    if (!isUnchanged || move.contacts.length === 0 || strideOf(move) > before.radius) return undefined;
    if (move.breaks.length > 0 || isNearFloor(move)) return undefined;
    const behind = { ...before, x: before.x - before.vx * world.dt, y: before.y - before.vy * world.dt };
    return depthInSolids(world.grid, behind) === 0 ? `is stuck at ${pair(after.x, after.y)}` : undefined;
  },
} satisfies Record<string, Rule>;

/** What only some systems promise. */
const GUARANTEES = {
  'no-overlap'({ world, after }) {
    const depth = depthInSolids(world.grid, after);
    return depth > 1e-8 ? `reaches ${figure(depth)} into a solid, at ${pair(after.x, after.y)}` : undefined;
  },

  'exact-distance'(move) {
    const path = [move.before, ...move.contacts, move.after];
    let lost = strideOf(move);
    for (let index = 1; index < path.length; index++) lost -= distanceBetween(path[index - 1], path[index]);
    if (Math.abs(lost) <= 1e-7 || isHeld(move) || isTakenBackToBat(move)) return changeOfSpeed(move, 1e-10);
    return `flew ${figure(Math.abs(lost))} too ${lost > 0 ? 'short' : 'far'} in a step of ${figure(strideOf(move))}`;
  },

  'exact-contacts': (move) => (isTakenBackToBat(move) ? undefined : findInexactContact(move)),
} satisfies Record<Guarantee, Rule>;

/**
 * A promise beyond the rules that every system must keep. `no-overlap`: no part of a ball is ever in a solid.
 * `exact-distance`: a ball's path through its reported contacts is exactly as long as its speed says.
 * `exact-contacts`: each contact is reported where the ball touches, and the ball leaves it as from a mirror.
 */
export type Guarantee = 'no-overlap' | 'exact-distance' | 'exact-contacts';

/** `whole-balls` is broken by removing, adding or resizing a ball, or by giving it NaN. */
export type RuleName = 'whole-balls' | keyof typeof RULES | Guarantee;

const EVERY_RULE = Object.entries({ ...RULES, ...GUARANTEES }) as [RuleName, Rule][];
/** Beyond this a coordinate is as good as infinite. */
const FARTHEST = 1e9;

/** The rules that every system must keep, and the given guarantees. */
export function rulesWith(guarantees: readonly Guarantee[] = []): RuleName[] {
  requireGuarantees(guarantees, Object.keys(GUARANTEES));
  return ['whole-balls', ...(Object.keys(RULES) as RuleName[]), ...guarantees];
}

/** Calls `report` for each rule that a move breaks. */
export function judgeMove(move: Move, report: (rule: RuleName, fault: string) => void): void {
  const { before, after } = move;
  const broken = [before, after].find(({ x, y, vx, vy }) => !(lengthOf(x, y) + lengthOf(vx, vy) < FARTHEST));
  if (broken) {
    return report('whole-balls', `is at ${pair(broken.x, broken.y)} with velocity ${pair(broken.vx, broken.vy)}`);
  }
  if (after.radius !== before.radius) return report('whole-balls', `had its radius changed to ${figure(after.radius)}`);
  for (const [name, rule] of EVERY_RULE) {
    const fault = rule(move);
    if (fault) report(name, fault);
  }
}

export function speedOf({ vx, vy }: BallState): number {
  return lengthOf(vx, vy);
}

function strideOf({ world, before }: Move): number {
  return speedOf(before) * world.dt;
}

function straightOn({ world: { dt }, before }: Move): Vector {
  return { x: before.x + before.vx * dt, y: before.y + before.vy * dt };
}

function changeOfSpeed(move: Move, share: number): string | undefined {
  const [from, to] = [speedOf(move.before), speedOf(move.after)];
  if (Math.abs(to - from) <= share * from || isHeld(move)) return undefined;
  return `${to < from ? 'lost' : 'gained'} ${figure(Math.abs(to - from))} of its speed of ${figure(from)}`;
}

/** Caught by a sticky bat. */
function isHeld({ contacts, after }: Move): boolean {
  return contacts.at(-1)?.type === 'bat' && speedOf(after) === 0;
}

/** By `bounceOffBat`, so that the path is not the collision system's own. */
function isTakenBackToBat({ world, contacts }: Move): boolean {
  return !world.batObstacle.isSwept && contacts.at(-1)?.type === 'bat';
}

/** The floor is no tile, so a system may report it as any cell, or not at all. */
export function isNearFloor(move: Move): boolean {
  return move.before.y + strideOf(move) + move.before.radius >= move.world.floor;
}

/** With no contact, and no overlap to be pushed out of, there is only one right move. */
function isFreeFlight(move: Move): boolean {
  return move.contacts.length === 0 && !isNearFloor(move) && depthInSolids(move.world.grid, move.before) < 1e-9;
}
