import type { Pair, SceneLayout } from '../scene-level.ts';

/** A ball's flight, told from the moment that matters. Lengths are in cell heights, so it fits any size of cell. */
export interface Approach {
  /** At that moment the ball's centre is `offset` radii from the point `at`, which is in columns and rows. */
  readonly at: Pair;
  readonly offset: Pair;
  readonly direction: Pair;
  readonly pierces?: boolean;
}

/** Something that happens to balls, and what geometry says must come of it. */
export interface Situation extends Pick<SceneLayout, 'legend' | 'bat'> {
  readonly name: string;
  readonly field: string;
  readonly balls: readonly Approach[];
  /** How far each ball flies before the moment, and after it. */
  readonly distances?: Pair;
  /** The least and the most bounces. */
  readonly bounces: Pair;
  /** The first ball's direction from that moment to the end. */
  readonly leaves?: Pair;
  /** The first ball must turn, but systems may differ on which way. */
  readonly turns?: boolean;
  /** Opposite corners of where the first ball ends, in columns and rows, if `leaves` does not say. */
  readonly endsBetween?: readonly [Pair, Pair];
  /** The right results, any one of which will do: each a list of cells with their hits left. */
  readonly damage?: readonly (readonly (readonly [column: number, row: number, hits: number])[])[];
  /** The ball is this much narrower than a column, which is made as narrow as a row is high. */
  readonly clearance?: number;
  /** In rows. */
  readonly floor?: number;
  /** Timing is part of it, so it runs in the first setting alone, at this speed. */
  readonly speed?: number;
  /** It needs the top, the bottom or the bat to be where they are, so it is mirrored but not turned. */
  readonly isUpright?: boolean;
}

const ROOM = `
  ########
  #......#
  #......#
  #......#
  #......#
  #......#
  #......#
  ########`;

const LONE_BRICK = `
  ###########
  #.........#
  #.........#
  #.........#
  #.........#
  #....3....#
  #.........#
  #.........#
  #.........#
  #.........#
  ###########`;

const SEAM = `
  ########
  #..22..#
  #......#
  #......#
  #......#
  #......#
  #......#
  ########`;

const STACK = `
  #####
  #...#
  #...#
  #...#
  #...#
  #.3.#
  #.1.#
  #...#
  #...#
  #...#
  #...#
  #####`;

const HALL = `
  ##################
  #................#
  #................#
  #................#
  ##################`;

const OPEN = `
  ......
  ......
  ......
  ......
  ......
  ......
  ......`;

const UP: Pair = [0, -1];
const DOWN: Pair = [0, 1];
const LEFT: Pair = [-1, 0];
const RIGHT: Pair = [1, 0];
/** Far more than rounding, and far less than any ball. */
const HAIR = 0.01;

export const SITUATIONS: readonly Situation[] = [
  {
    name: 'a ball flies straight on through empty space',
    field: ROOM,
    balls: [{ at: [4, 4], offset: [0, 0], direction: [3, -4] }],
    leaves: [3, -4],
    bounces: [0, 0],
  },
  {
    name: 'a ball turns when its rim meets a wall, before its centre does',
    field: ROOM,
    balls: [{ at: [3.5, 1], offset: DOWN, direction: UP }],
    distances: [2.5, 0.1],
    leaves: DOWN,
    bounces: [1, 1],
  },
  {
    name: 'a wall one tile thick stops a ball',
    field: `
      ######################
      #..............#.....#
      #..............#.....#
      #..............#.....#
      ######################`,
    balls: [{ at: [15, 2.4], offset: LEFT, direction: [20, -1] }],
    distances: [12, 4],
    leaves: [-20, -1],
    bounces: [1, 1],
  },
  {
    name: 'the seam of two bricks, met head-on, gives one bounce and one hit',
    field: SEAM,
    balls: [{ at: [4, 2], offset: DOWN, direction: UP }],
    leaves: DOWN,
    bounces: [1, 1],
    damage: [[[3, 1, 1]], [[4, 1, 1]]],
  },
  {
    name: 'the seam of two bricks, met at a slant, is as flat as a face',
    field: SEAM,
    balls: [{ at: [3.97, 2], offset: DOWN, direction: [3, -4] }],
    leaves: [3, 4],
    bounces: [1, 1],
    damage: [[[3, 1, 1]], [[4, 1, 1]]],
  },
  {
    name: 'a ball that grazes a wall of many tiles keeps its speed along it',
    field: HALL,
    balls: [{ at: [8.95, 1], offset: DOWN, direction: [12, -1] }],
    distances: [6, 6],
    leaves: [12, 1],
    bounces: [1, 1],
  },
  {
    name: 'a ball that skims a wall by a hair never touches it',
    field: HALL,
    balls: [{ at: [9, 1 + HAIR], offset: DOWN, direction: RIGHT }],
    distances: [6, 6],
    leaves: RIGHT,
    bounces: [0, 0],
  },
  {
    name: 'an inner corner sends a ball straight back',
    field: ROOM,
    balls: [{ at: [7, 1], offset: [-1, 1], direction: [1, -1] }],
    leaves: [-1, 1],
    bounces: [1, 2],
  },
  {
    name: 'an outer corner, met on the diagonal, turns a ball and takes one hit',
    field: LONE_BRICK,
    balls: [{ at: [5, 6], offset: [-Math.SQRT1_2, Math.SQRT1_2], direction: [1, -1] }],
    turns: true,
    bounces: [1, 1],
    damage: [[[5, 5, 2]]],
  },
  {
    name: 'a ball that glances off a corner takes one hit at most',
    field: LONE_BRICK,
    balls: [{ at: [5, 6], offset: [-0.6, 0.8], direction: UP }],
    bounces: [0, 1],
    damage: [[], [[5, 5, 2]]],
  },
  {
    name: 'a ball does not pass where two tiles touch at their corners',
    field: `
      ###########
      ##........#
      #.#.......#
      #..#......#
      #...#.....#
      #....#....#
      #.....#...#
      #......#..#
      #.......#.#
      #........##
      ###########`,
    balls: [{ at: [5, 5], offset: [-1, 1], direction: [1, -1] }],
    leaves: [-1, 1],
    bounces: [1, 2],
  },
  {
    name: 'the side of a brick turns one axis and not the other',
    field: LONE_BRICK,
    balls: [{ at: [5, 5.45], offset: LEFT, direction: [3, -1] }],
    leaves: [-3, -1],
    bounces: [1, 1],
    damage: [[[5, 5, 2]]],
  },
  {
    name: 'one touch leaves a three-hit brick with two',
    field: STACK,
    balls: [{ at: [2.5, 5], offset: UP, direction: DOWN }],
    leaves: UP,
    bounces: [1, 1],
    damage: [[[2, 5, 2]]],
  },
  {
    name: 'a brick that breaks still turns the ball, and shields the one behind it',
    field: STACK,
    balls: [{ at: [2.5, 7], offset: DOWN, direction: UP }],
    leaves: DOWN,
    bounces: [1, 1],
    damage: [[[2, 6, 0]]],
  },
  {
    name: 'a piercing ball breaks two bricks and flies on',
    field: STACK,
    balls: [{ at: [2.5, 7], offset: DOWN, direction: UP, pierces: true }],
    distances: [2, 4],
    leaves: UP,
    bounces: [0, 0],
    damage: [
      [
        [2, 5, 0],
        [2, 6, 0],
      ],
    ],
  },
  {
    name: 'a ball comes out of a corridor barely wider than itself',
    field: `
      #######
      #.....#
      #.....#
      #.....#
      #.....#
      #.....#
      #.....#
      #.....#
      ###.###
      ###.###
      ###.###
      ###.###
      #######`,
    clearance: 0.04,
    balls: [{ at: [3.5, 11], offset: [0, 0], direction: [1, -20] }],
    distances: [0, 8],
    endsBetween: [
      [1, 1],
      [6, 7.5],
    ],
    bounces: [1, 40],
  },
  {
    name: 'two balls that reach a one-hit brick together break it once',
    field: `
      ###########
      #.........#
      #....1....#
      #.........#
      ###########`,
    balls: [
      { at: [5, 2.5], offset: LEFT, direction: RIGHT },
      { at: [6, 2.5], offset: RIGHT, direction: LEFT },
    ],
    bounces: [1, 2],
    damage: [[[5, 2, 0]]],
  },
  {
    name: 'two balls that reach a three-hit brick together take a hit each',
    field: LONE_BRICK,
    balls: [
      { at: [5, 5.5], offset: LEFT, direction: RIGHT },
      { at: [5.5, 5], offset: UP, direction: DOWN },
    ],
    leaves: LEFT,
    bounces: [2, 2],
    damage: [[[5, 5, 1]]],
  },
  {
    name: 'a brick that grows on top of a ball waits, and is solid when the ball comes back',
    field: `
      ###
      #G#
      #.#
      #.#
      #.#
      #.#
      ###`,
    legend: { G: { kind: 'growing' } },
    speed: 1.5,
    balls: [{ at: [1.5, 2], offset: DOWN, direction: UP }],
    distances: [0.5, 6.75],
    endsBetween: [
      [1, 4],
      [2, 4.6],
    ],
    bounces: [3, 3],
    damage: [[[1, 1, 0]]],
  },
  {
    name: 'a ball stays in a room through dozens of bounces',
    field: ROOM,
    balls: [{ at: [3, 4], offset: [0, 0], direction: [3, -2] }],
    distances: [0, 200],
    bounces: [25, 100],
  },
  {
    name: 'a ball stays out of the pillars that it bounces among',
    field: `
      #########
      #.......#
      #.#..##.#
      #.......#
      #..#..#.#
      #...#...#
      #.#.....#
      #########`,
    balls: [{ at: [4.5, 3.5], offset: [0, 0], direction: [7, -5] }],
    distances: [0, 100],
    bounces: [10, 2000],
  },
  {
    name: 'the edges of the field are solid with no wall',
    field: OPEN,
    isUpright: true,
    balls: [{ at: [0, 0], offset: [1, 1], direction: [-1, -1] }],
    leaves: [1, 1],
    bounces: [1, 2],
  },
  {
    name: "a floor turns a ball's centre back",
    field: OPEN,
    isUpright: true,
    floor: 5.5,
    balls: [{ at: [3, 5.5], offset: [0, 0], direction: [1, 3] }],
    leaves: [1, -3],
    bounces: [0, 1],
  },
  {
    name: 'a ball falls out of an open bottom',
    field: OPEN,
    isUpright: true,
    balls: [{ at: [3, 7], offset: UP, direction: [1, 3] }],
    distances: [2.5, 0.2],
    leaves: [1, 3],
    bounces: [0, 0],
  },
  {
    name: 'a ball that waits on the bat stays there',
    field: OPEN,
    isUpright: true,
    bat: { y: 5.5 },
    speed: 10,
    balls: [],
    bounces: [0, 0],
  },
];
