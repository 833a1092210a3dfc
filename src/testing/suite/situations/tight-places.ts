import type { Guarantee } from '../../rules.ts';
import type { Pair } from '../../scene-level.ts';
import { DOWN, HAIR, LEFT, RIGHT, room, type Setting, type Situation, UP } from '../situation.ts';

/** A ball that is pushed out of a solid has no path of contacts that says where it went. */
const EXACT_PATH: readonly Guarantee[] = ['exact-distance', 'exact-contacts'];

const SETTINGS: readonly Setting[] = [
  { name: 'small cells', hz: 120, stride: 0.1, radius: 0.4, cell: [0.5, 0.3] },
  { name: 'large cells', hz: 120, stride: 0.1, radius: 0.3, cell: [3, 2] },
];
/** A block of two cells by two, so that its sides have seams. */
const BLOCK = room(9, 9, (column, row) => [3, 4].includes(column) && [3, 4].includes(row) && '#');

/** The ball starts `depth` radii into a solid, and flies the way that it must be pushed. */
function pushSituation(place: string, at: Pair, way: Pair, depth = 0.6): Situation {
  return {
    name: `a ball that starts in ${place} is pushed out by the shortest way`,
    field: BLOCK,
    settings: SETTINGS,
    needs: ['no-overlap', 'exact-contacts'],
    waives: EXACT_PATH,
    balls: [{ at, offset: [way[0] * (1 - depth), way[1] * (1 - depth)], direction: way }],
    distances: [0, 0.2],
    pushedTo: way,
    leaves: way,
    bounces: [0, 0],
  };
}

/** The floor turns a ball that is below it up into a tile, and the tile turns it down again. */
const WEDGED = {
  field: room(12, 12, (column, row) => column === 7 && row === 8 && '#'),
  floor: 8.6,
  needs: ['exact-contacts', 'no-overlap'],
  waives: EXACT_PATH,
  isUpright: true,
  distances: [0, 3.2],
  bounces: [0, 10_000],
} as const;

/** A level may start a ball with its rim in a solid, or in a passage with no room to spare. */
export const TIGHT_SITUATIONS: readonly Situation[] = [
  {
    name: 'a ball that starts with its rim in a wall flies away from it',
    field: room(5, 6),
    waives: [...EXACT_PATH, 'no-overlap'],
    balls: [{ at: [2.5, 1], offset: [0, 0.5], direction: DOWN }],
    distances: [0, 2],
    endsBetween: [
      [2.4, 3],
      [2.6, 3.5],
    ],
    bounces: [0, 0],
  },
  {
    name: 'a ball between thick walls turns at their nearest faces',
    field: room(11, 11, (_, row) => row !== 5 && '#'),
    settings: [{ name: 'all in one step', hz: 60, stride: 20, radius: 0.3125, cell: [1, 1] }],
    balls: [{ at: [5.4, 5.5], offset: [0, 0], direction: [1, 20] }],
    distances: [0, 8],
    endsBetween: [
      [5, 5],
      [6, 6],
    ],
    bounces: [4, 40],
  },
  pushSituation('the top of a block', [3.95, 3], UP),
  pushSituation('the bottom of a block', [4.05, 5], DOWN),
  pushSituation('the left of a block', [3, 4.05], LEFT),
  pushSituation('the right of a block', [5, 3.95], RIGHT),
  pushSituation('a block by a hair', [3.5, 5], DOWN, 3 * HAIR),
  pushSituation('an outer corner', [5, 5], [0.6, 0.8]),
  pushSituation('an inner corner', [8, 8], [-1, -1]),
  ...(
    [
      ['top', [3.5, 3], UP],
      ['bottom', [3.5, 5], DOWN],
      ['left', [3, 3.5], LEFT],
      ['right', [5, 3.5], RIGHT],
    ] as const
  ).map(
    ([side, at, way]): Situation => ({
      ...pushSituation(`a block, with its centre on the ${side} side,`, at, way, 1),
      // With cells of 0.7, each of these points is rounded into the empty cell.
      settings: [{ name: 'odd cells', hz: 120, stride: 0.1, radius: 0.3, cell: [0.7, 0.7] }],
      isAsDrawn: true,
    }),
  ),
  {
    ...pushSituation('a wall beside other balls', [4.5, 1], DOWN),
    balls: [4.5, 3.5, 5.5, 2.5, 6.5].map((column) => ({ at: [column, 1], offset: [0, 0.4], direction: DOWN })),
  },
  {
    name: 'a ball that only touches a block flies along it and past its end',
    field: BLOCK,
    needs: ['exact-contacts'],
    balls: [{ at: [4, 5], offset: DOWN, direction: RIGHT }],
    leaves: RIGHT,
    bounces: [0, 0],
  },
  {
    name: 'a ball that fills a passage exactly goes along it and comes back',
    field: room(3, 9),
    clearance: 0,
    needs: ['exact-contacts'],
    waives: ['exact-distance'],
    balls: [{ at: [1.5, 3.5], offset: [0, 0], direction: [3, -4] }],
    distances: [0, 6.25],
    endsBetween: [
      [1.5 - HAIR, 4.5 - HAIR],
      [1.5 + HAIR, 4.5 + HAIR],
    ],
    bounces: [1, 10_000],
  },
  {
    ...WEDGED,
    name: 'a ball that is wedged between the floor and a tile keeps its speed',
    settings: [{ name: 'wide cells', hz: 120, stride: 0.8, radius: 0.3125, cell: [2, 1] }],
    balls: [{ at: [7.5, 9], offset: [0, 0], direction: [-2, 1] }],
  },
  {
    ...WEDGED,
    name: 'a ball that is wedged between the floor and a tile gets out at its corner',
    settings: [{ name: 'fast', hz: 1000, stride: 3, radius: 0.45, cell: [1, 1] }],
    balls: [{ at: [7.2, 9], offset: DOWN, direction: [6, -5] }],
    endsBetween: [
      [8.1, 1],
      [11, 9.5],
    ],
  },
  {
    name: 'a ball that leaves a passage which it filled goes the way that it is heading',
    field: room(25, 17, (column, row) => row > 13 && column !== 12 && '#'),
    settings: [{ name: 'all in one step', hz: 60, stride: 20, radius: 0.5, cell: [1, 1] }],
    needs: ['exact-contacts'],
    waives: ['exact-distance'],
    balls: [{ at: [12.5, 15.2], offset: [0, 0], direction: [3, -4] }],
    distances: [0, 10],
    endsBetween: [
      [1, 1],
      [24, 14],
    ],
    bounces: [0, 10_000],
  },
];
