import { DEFAULTS } from '../../../breakout/level/limits.ts';
import { cos, DEGREE, sin } from '../../../math/trig.ts';
import type { Pair } from '../../scene-level.ts';
import { DOWN, HAIR, LEFT, RIGHT, room, type Setting, type Situation, UP } from '../situation.ts';

// A bat's height is fixed in world units, so these settings all have cells of one unit.
const RADIUS = 0.3125;
const SETTINGS: readonly Setting[] = [
  { name: 'slow', hz: 120, stride: 0.12, radius: RADIUS, cell: [1, 1] },
  { name: 'very fast', hz: 120, stride: 2.5, radius: RADIUS, cell: [1, 1] },
  { name: 'all in one step', hz: 10, stride: 20, radius: RADIUS, cell: [1, 1] },
];

const BAT = { x: 6, y: 6.5, width: 3 };
const [TOP, BOTTOM] = [BAT.y - DEFAULTS.batHeight / 2, BAT.y + DEFAULTS.batHeight / 2];
const [LEFT_END, RIGHT_END] = [BAT.x - BAT.width / 2, BAT.x + BAT.width / 2];
const OPEN = room(12, 12).replace(/\n#+$/, '');

/** The way that the bat sends a ball whose centre is at `x`: up to 62° from straight up, where it barely touches. */
function aimedFrom(x: number, within = 1e-4, bat = BAT): Situation['leavesNear'] {
  const angle = ((x - bat.x) / (bat.width / 2 + RADIUS)) * 62 * DEGREE;
  return { headings: [[sin(angle), -cos(angle)]], within };
}

const ONCE: Pair = [1, 1];
const BY_THE_WALL = { ...BAT, x: 2.5 };
/** A system that takes small steps may bring a ball from a wall a little to one side, and the bat aims by that. */
const AFTER_A_BOUNCE = 0.35;

const SITUATIONS: readonly (Pick<Situation, 'name' | 'balls'> & Partial<Situation>)[] = [
  {
    name: 'a ball that waits on the bat stays there',
    field: '......\n'.repeat(7),
    bat: { y: 5.5 },
    settings: undefined,
    speed: 10,
    balls: [],
  },
  {
    name: 'the bat aims a ball by where it lands',
    balls: [{ at: [6.9, TOP], offset: UP, direction: [-1, 2] }],
    leavesNear: aimedFrom(6.9),
    batHits: ONCE,
  },
  {
    name: "the end of the bat catches a ball's rim",
    balls: [{ at: [RIGHT_END - HAIR, TOP], offset: [1, -1], direction: DOWN }],
    leavesNear: aimedFrom(RIGHT_END - HAIR + RADIUS),
    batHits: ONCE,
  },
  {
    name: 'a ball falls past the bat by a hair',
    balls: [{ at: [RIGHT_END + HAIR, TOP], offset: RIGHT, direction: DOWN }],
    leaves: DOWN,
  },
  {
    name: "the bat's side sends a ball up",
    balls: [{ at: [LEFT_END, BAT.y], offset: LEFT, direction: [4, 1] }],
    leavesNear: aimedFrom(LEFT_END - RADIUS),
    batHits: ONCE,
  },
  {
    name: "the bat's side stops a level ball",
    balls: [{ at: [LEFT_END, BOTTOM - HAIR], offset: LEFT, direction: RIGHT }],
    leavesNear: aimedFrom(LEFT_END - RADIUS),
    batHits: ONCE,
  },
  {
    name: 'a ball skims over the bat by a hair',
    balls: [{ at: [BAT.x, TOP - HAIR], offset: UP, direction: RIGHT }],
    leaves: RIGHT,
  },
  {
    name: 'a ball whose centre is below the bat is past saving',
    balls: [{ at: [LEFT_END, BOTTOM + HAIR], offset: LEFT, direction: [4, 1] }],
    leaves: [4, 1],
  },
  {
    name: 'a rising ball passes through the bat',
    balls: [{ at: [BAT.x, BAT.y], offset: [0, 0], direction: [1, -3] }],
    leaves: [1, -3],
  },
  {
    name: 'a bat that jumps across a ball hits it',
    bat: BY_THE_WALL,
    input: { target: 9.5 },
    balls: [{ at: [6, BAT.y], offset: [0, 0], direction: DOWN }],
    distances: [0, 2],
    leavesNear: aimedFrom(LEFT_END - RADIUS),
    batHits: ONCE,
  },
  {
    name: 'a sticky bat holds a ball where it lands',
    isBatSticky: true,
    balls: [{ at: [BAT.x, TOP], offset: UP, direction: [1, 2] }],
    leavesNear: { headings: [[0, 0]], within: 0 },
    endsBetween: [
      [BAT.x - HAIR, TOP - RADIUS - HAIR],
      [BAT.x + HAIR, TOP - RADIUS + HAIR],
    ],
    batHits: ONCE,
  },
  {
    name: 'a ball flies on while the bat holds another',
    isBatSticky: true,
    balls: [
      { at: [2, 1], offset: DOWN, direction: UP },
      { at: [BAT.x, TOP + 2], offset: UP, direction: DOWN },
    ],
    leaves: DOWN,
    bounces: ONCE,
    batHits: ONCE,
  },
  {
    name: 'a ball does not rattle between the bat and a tile just above it',
    field: room(12, 12, (_, row) => row === 5 && '#'),
    settings: SETTINGS.slice(-1),
    needs: ['exact-contacts'],
    balls: [{ at: [6.5, 6 + 4 * HAIR], offset: DOWN, direction: DOWN }],
    distances: [0, 0.2],
    bounces: [0, 1],
    batHits: ONCE,
  },
  // A system that knows only tiles flies a ball on beyond the bat, and reports what it meets there.
  {
    name: 'the bat stops a ball that is bound for the floor',
    floor: BAT.y + 0.625,
    balls: [{ at: [6.5, TOP], offset: UP, direction: [1, 4] }],
    leavesNear: aimedFrom(6.5, AFTER_A_BOUNCE),
    bounces: [0, 1],
    batHits: ONCE,
  },
  {
    name: 'the bat stops a ball that is bound for a wall below it',
    field: room(12, 8),
    balls: [{ at: [6.5, TOP], offset: UP, direction: [1, 4] }],
    leavesNear: aimedFrom(6.5, AFTER_A_BOUNCE),
    bounces: [0, 1],
    batHits: ONCE,
  },
  {
    name: 'the bat stops a ball that is bound for a wall beside it',
    bat: BY_THE_WALL,
    balls: [{ at: [2.8, TOP], offset: UP, direction: [-1, 1] }],
    distances: [0.3, 4.6],
    leavesNear: aimedFrom(2.8, AFTER_A_BOUNCE, BY_THE_WALL),
    bounces: [0, 1],
    batHits: ONCE,
  },
  {
    name: 'the bat stops a ball that comes off a wall',
    bat: BY_THE_WALL,
    balls: [{ at: [1, TOP - 1], offset: [1, -1], direction: [-1, 1] }],
    distances: [1.5, 2.5],
    leavesNear: aimedFrom(2 + RADIUS, AFTER_A_BOUNCE, BY_THE_WALL),
    bounces: ONCE,
    batHits: ONCE,
  },
  {
    name: 'a ball that comes off a wall beyond the bat has missed it',
    balls: [{ at: [1, BAT.y + 1], offset: RIGHT, direction: [-1, 1] }],
    distances: [5, 1],
    leaves: [1, 1],
    bounces: ONCE,
  },
  {
    name: 'no ball gets past a bat as wide as the field',
    bat: { ...BAT, width: 10 },
    settings: [
      { name: '300 units a second', hz: 120, stride: 2.5, radius: RADIUS, cell: [1, 1] },
      { name: '10,000 units a second', hz: 100, stride: 100, radius: RADIUS, cell: [1, 1] },
    ],
    balls: [{ at: [4, 3], offset: [0, 0], direction: [5, 2] }],
    distances: [0, 300],
    endsBetween: [
      [1, 1],
      [11, BOTTOM],
    ],
    bounces: [0, 1000],
    batHits: [2, 100],
  },
];

/** The game meets the bat for a system that does not, but only by the contacts that the system reports. */
export const BAT_SITUATIONS = SITUATIONS.map(
  (it): Situation => ({ field: OPEN, bat: BAT, settings: SETTINGS, isUpright: true, bounces: [0, 0], ...it }),
);
