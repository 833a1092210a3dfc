import type { Pair } from '../../scene-level.ts';
import { actor, type BoxSituation, SQUARE, STEPWISE, steered } from '../situation.ts';

const FLOOR = '.......... .......... .......... ##########';
const BLOCK = '...... ...... ..##.. ..##.. ...... ......';
const DIAGONAL = '...... ...... ...#.. ..#... ...... ......';
const SIZES: readonly Pair[] = [
  [0.6, 0.8],
  [0.1, 0.3],
  [1, 1],
  [2.3, 1.7],
];

/** Solid tiles alone. Each that has no gravity runs in all eight mirror images: a floor is a wall and a ceiling too. */
export const TILE_SITUATIONS: readonly BoxSituation[] = [
  {
    name: 'a body with nothing in its way flies straight',
    field: FLOOR,
    bodies: [actor([1, 0.5], [7, 1.5])],
    ends: [[8, 2]],
  },
  {
    name: 'a body at rest beside a surface stays, and is not stopped',
    field: FLOOR,
    bodies: [actor([2, 2.6])],
    ends: [[2, 2.6]],
  },
  {
    name: 'a body leaves a surface that it touches',
    field: FLOOR,
    bodies: [actor([2, 2.6], [1, -2])],
    ends: [[3, 0.6]],
  },
  { name: 'a body stops exactly on a surface', field: FLOOR, bodies: [actor([2.5, 0.5], [0, 5])], ends: [[2.5, 2.6]] },
  {
    name: 'a body goes on along a surface with what is left of its move',
    field: FLOOR,
    bodies: [actor([1, 0.5], [7, 5])],
    ends: [[8, 2.6]],
  },
  ...SIZES.map(
    ([width, height]): BoxSituation => ({
      name: `a body of ${width} by ${height} that is pressed to a surface slides over its seams`,
      field: FLOOR,
      bodies: [steered([2 - width / 2, 3 - height / 2], [6, 2], [width, height])],
      staysOn: 'bottom',
      ends: [[8 - width / 2, 3 - height / 2]],
    }),
  ),
  {
    name: 'a body that lands with its corner on a seam slides on',
    field: FLOOR,
    bodies: [actor([1.5, 0.5], [4, 4], [1, 1])],
    ends: [[5.5, 2.5]],
  },
  {
    name: 'a body slides into an inner corner, and stops there',
    field: '.....# .....# .....# ######',
    bodies: [steered([1, 1.5], [7, 5])],
    ends: [[4.7, 2.6]],
    endsOn: ['right', 'bottom'],
  },
  {
    name: 'a body that meets both faces of an inner corner at once stops there',
    field: '...# ...# ...# ####',
    bodies: [actor([0.5, 0.5], [3, 3], [1, 1])],
    ends: [[2.5, 2.5]],
  },
  {
    name: 'a body that touches a block flies along it and past its end',
    field: BLOCK,
    bodies: [actor([0.5, 1.6], [5, 0])],
    ends: [[5.5, 1.6]],
  },
  {
    name: 'a body that overlaps the line of a block by a hair is stopped by it',
    field: BLOCK,
    bodies: [actor([0.5, 1.6001], [5, 0])],
    ends: [[1.7, 1.6001]],
  },
  {
    name: 'a body passes close by a corner on its true path',
    field: BLOCK,
    bodies: [actor([0.5, 2.7], [2.4, -2.4])],
    ends: [[2.9, 0.3]],
  },
  {
    name: 'a body clips a corner that lies between the ends of its move',
    field: BLOCK,
    bodies: [actor([0.5, 2.9], [2.4, -2.4])],
    ends: [[1.7, 0.5]],
  },
  {
    name: 'a body that goes corner to corner at a tile slides along one of its faces',
    field: BLOCK,
    bodies: [actor([0.7, 0.6], [2.2, 2.2])],
    ends: [
      [2.9, 1.6],
      [1.7, 2.8],
    ],
  },
  {
    name: 'a body does not pass the point where two diagonal tiles touch',
    field: DIAGONAL,
    bodies: [actor([2.45, 2.35], [3, 3], [0.1, 0.3])],
    ends: [[2.95, 2.85]],
  },
  {
    name: 'a body does not pass a diagonal line of tiles',
    field: '.....# ....#. ...#.. ..#... .#.... #.....',
    bodies: [actor([0.5, 0.5], [5, 5], [1, 1])],
    ends: [[2.5, 2.5]],
  },
  {
    name: 'a body goes through a corridor of exactly its own size',
    field: '..####.. ........ ..####..',
    bodies: [actor([0.5, 1.5], [7, 0], [0.6, 1])],
    ends: [[7.5, 1.5]],
  },
  {
    name: 'a body that is pressed to a surface slides into a gap of exactly its own size',
    field: '...###.. ...###.. ........ ........ ########',
    bodies: [steered([0.5, 2.7], [7, 3], [0.6, 2])],
    ends: [[7.5, 3]],
  },
  {
    name: 'a body that is a hair too large for a gap is stopped',
    field: '..####.. ........ ..####..',
    bodies: [actor([0.5, 1.5], [7, 0], [0.6, 1.0002])],
    ends: [[1.7, 1.5]],
  },
  {
    name: 'a body that is wider than a hole slides over it',
    field: '........ ........ ###.####',
    bodies: [steered([1, 1.6], [6, 2], [1.1, 0.8])],
    staysOn: 'bottom',
    ends: [[7, 1.6]],
  },
  {
    name: 'a large body is stopped by one tile at the middle of its side',
    field: '....... ....... ....... .....#. ....... ....... .......',
    bodies: [actor([1.5, 3.5], [5, 0], [2.2, 5.5])],
    ends: [[3.9, 3.5]],
  },
  {
    name: 'a body is stopped by the nearer of two thin walls',
    field: '...#.#.... ...#.#.... ...#.#....',
    bodies: [actor([0.5, 1], [9, 1], [0.1, 0.3])],
    ends: [[2.95, 2]],
  },
  {
    name: 'bodies pass through each other',
    field: FLOOR,
    bodies: [actor([1, 2.6], [6, 0]), actor([7, 2.6], [-6, 0]), actor([4, 2.6])],
    ends: [[7, 2.6]],
  },
  {
    name: 'a body leaves the map, beyond which all is empty',
    field: BLOCK,
    bodies: [actor([1, 1], [-5, -2])],
    ends: [[-4, -1]],
  },
  {
    name: 'a body from beyond the map meets its outside',
    field: '#.. #.. #..',
    bodies: [actor([-4, 0.2], [7, 2])],
    ends: [[-0.3, 2.2]],
  },
  {
    name: 'a body is stopped by a tile that has appeared in its way',
    field: '.....+.. .....+..',
    bodies: [actor([0.5, 1], [7, 0])],
    settings: STEPWISE,
    ends: [[4.7, 1]],
  },
  {
    name: 'a body that creeps away with one corner in a lone tile comes out at once',
    field: '....... ....... ....... ...#... ....... ....... .......',
    bodies: [actor([2.8, 2.9], [-0.01, -0.01])],
    settings: SQUARE.slice(1),
    ends: [[2.69, 2.89]],
    within: 0.02,
  },
  ...(
    [
      ['starts a little way into a block', BLOCK, [2.9, 1.7], [2.9, 1.6]],
      ['starts wholly inside a block', BLOCK, [2.9, 2.45], [2.9, 1.6]],
      ['starts in the corner of a block', BLOCK, [1.8, 1.9], [1.7, 1.9]],
      ['starts in both faces of an inner corner', '...# ...# ...# ####', [2.9, 2.7], [2.7, 2.6]],
      [
        'starts deep in solid ground',
        '.......... ########## ########## ########## ########## ########## ##########',
        [5.2, 3.4],
        [5.2, 0.6],
      ],
      [
        'starts in a wall beside a gap too small for it',
        '####### ####### ##_#... ####### #######',
        [2.9, 2.5],
        [4.3, 2.5],
      ],
      ['has a tile appear on it', '..... ..... ..+.. #####', [2.3, 2.6], [1.7, 2.6]],
    ] as const
  ).map(
    ([what, field, at, end]): BoxSituation => ({
      name: `a body that ${what} comes out by the shortest way`,
      field,
      bodies: [actor(at)],
      settings: SQUARE.slice(1),
      ends: [end],
    }),
  ),
  {
    name: 'a body that has walked into a wall stands there, and is stopped by the floor alone',
    field: '.....# .....# ######',
    bodies: [actor([3, 1.5], [5, 0], [1, 1])],
    fall: 1,
    staysOn: 'bottom',
    ends: [[4.5, 1.5]],
  },
  {
    name: 'a large body from beyond the map only just reaches it',
    field: '#.. #.. #..',
    bodies: [actor([-5, 1.5], [4.5, 0], [2, 2])],
    ends: [[-1, 1.5]],
  },
  {
    name: 'a body that goes out at one side of the map and back meets nothing of the far side',
    field: '#.... #.... #.... #.... #.... #....',
    bodies: [actor([4.2, 2.5], [2.4, 0.5]), actor([6.6, 2.5], [-2.4, 0.5])],
    ends: [[6.6, 3]],
  },
  {
    name: 'a body that is just beyond the map meets its outside',
    field: '#.... #.... #.... #.... #.... #....',
    bodies: [actor([-0.8, 2.5], [1.2, 0.5])],
    ends: [[-0.3, 3]],
  },
];
