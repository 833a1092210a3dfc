import { LIMITS } from '../../../breakout/level/limits.ts';
import { DOWN, LEFT, RIGHT, room, type Situation, UP } from '../situation.ts';

const [[LEAST_SIDE, MOST_SIDE], [LEAST_RADIUS], [LEAST_HZ, MOST_HZ]] = [LIMITS.cellSide, LIMITS.radius, LIMITS.hz];
const LAST = LIMITS.cells - 1;
const CROWD = 300;

/** The ends of a level's ranges that the usual settings do not reach. */
export const LIMIT_SITUATIONS: readonly Situation[] = [
  {
    name: 'the smallest ball at the highest speed stops at the far end of the longest field',
    field: `${'.'.repeat(LAST - 1)}3.\n`.repeat(3),
    settings: [
      { name: 'lowest rate', hz: LEAST_HZ, stride: 500, radius: LEAST_RADIUS / 2, cell: [2, 2] },
      {
        name: 'highest rate',
        hz: MOST_HZ,
        stride: 40,
        radius: LEAST_RADIUS / LEAST_SIDE,
        cell: [LEAST_SIDE, LEAST_SIDE],
      },
      { name: 'largest cells', hz: 25, stride: 25, radius: LEAST_RADIUS / MOST_SIDE, cell: [MOST_SIDE, MOST_SIDE] },
    ],
    balls: [{ at: [LAST - 1, 1.5], offset: LEFT, direction: RIGHT }],
    distances: [505, 495],
    leaves: LEFT,
    bounces: [1, 1],
    damage: [[[LAST - 1, 1, 2]]],
  },
  {
    name: 'a brick of the flattest shape stops a ball',
    field: room(3, 12, (_, row) => row === 5 && '3'),
    settings: [{ name: 'very fast', hz: 60, stride: 2.5, radius: 0.4, cell: [MOST_SIDE, LEAST_SIDE] }],
    balls: [{ at: [1.5, 6], offset: DOWN, direction: [1, -2] }],
    leaves: [1, 2],
    bounces: [1, 1],
    damage: [[[1, 5, 2]]],
  },
  {
    name: 'a ball that barely moves still meets a wall',
    field: room(3, 4),
    settings: [{ name: 'a tenth of a unit a second', hz: MOST_HZ, stride: 1e-4, radius: 0.3125, cell: [1, 1] }],
    balls: [{ at: [1.5, 1], offset: DOWN, direction: UP }],
    distances: [0.001_05, 0.002],
    leaves: DOWN,
    bounces: [1, 1],
  },
  {
    name: 'every ball of a crowd bounces',
    field: room(8, 6),
    settings: [{ name: 'fast', hz: 60, stride: 1.5, radius: 0.3125, cell: [1, 1] }],
    balls: Array.from({ length: CROWD }, (_, index) => ({
      at: [2 + (4 * index) / CROWD, 1],
      offset: DOWN,
      direction: UP,
    })),
    distances: [2, 1],
    leaves: DOWN,
    bounces: [CROWD, CROWD],
  },
];
