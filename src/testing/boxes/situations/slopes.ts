import type { Pair } from '../../scene-level.ts';
import { actor, type BoxSituation, SQUARE, STEPWISE, steered } from '../situation.ts';

const HILL = String.raw`............ ............ ..../##\.... .../####\... ############`;
const CREST = String.raw`........ ........ .../\... ########`;
const GENTLE = '............ ............ ...ab#cd.... ############';
const VALLEY = String.raw`........ ###\/### ########`;

/** Gravity is weak, so that a body that does not follow the ground down is left in the air. */
function walk(way: string, field: string, at: Pair, end: Pair, size?: Pair): BoxSituation {
  const bodies = [actor(at, [end[0] - at[0], 0], size)];
  return {
    name: `a body that walks ${way} stays on the ground, at full speed`,
    field,
    bodies,
    fall: 0.5,
    staysOn: 'bottom',
    ends: [end],
  };
}

function stop(name: string, field: string, at: Pair, end: Pair): BoxSituation {
  return { name, field, bodies: [steered(at, [6, 0.5])], ends: [end], endsOn: ['right'] };
}

/** A box rests on the highest point of the ground under it, since it overlaps nothing. */
export const SLOPE_SITUATIONS: readonly BoxSituation[] = [
  {
    name: 'a body that stands on a slope does not slip',
    field: HILL,
    bodies: [actor([3.2, 3.1])],
    fall: 9,
    staysOn: 'bottom',
    ends: [[3.2, 3.1]],
  },
  {
    name: 'a body that falls on a slope lands, and does not slip',
    field: HILL,
    bodies: [steered([3.5, 0.5], [0, 5])],
    ends: [[3.5, 2.8]],
    endsOn: ['bottom'],
  },
  { name: 'a body lands on a crest', field: CREST, bodies: [actor([4.1, 0.5], [0, 5])], ends: [[4.1, 1.6]] },
  { name: 'a body lands in a valley', field: VALLEY, bodies: [actor([4, 0.4], [0, 5])], ends: [[4, 1.3]] },
  {
    name: 'a body that lands on a slope keeps its speed across',
    field: HILL,
    bodies: [steered([2, 0.5], [2.2, 9])],
    ends: [[4.2, 2.1]],
    endsOn: ['bottom'],
  },
  {
    name: 'a body that flies level into a slope goes up it',
    field: HILL,
    bodies: [actor([1, 3.3], [3.2, 0])],
    ends: [[4.2, 2.1]],
  },
  { name: 'a body flies close over a slope', field: HILL, bodies: [actor([3.2, 3], [1.2, -1.2])], ends: [[4.4, 1.8]] },
  {
    name: 'a body that flies close above a slope is not pulled down to it',
    field: HILL,
    bodies: [actor([7.5, 1.7], [1.5, 1.45])],
    ends: [[9, 3.15]],
  },
  { name: 'a body jumps off a slope', field: HILL, bodies: [actor([7.8, 2.1], [2, -1])], ends: [[9.8, 1.1]] },
  walk('up a slope', HILL, [1, 3.6], [4.2, 2.1]),
  walk('up a slope on to the flat', HILL, [1, 3.6], [6, 1.6]),
  walk('down a slope', HILL, [5.5, 1.6], [8.8, 3.1]),
  walk('down a slope on to the flat', HILL, [5.5, 1.6], [11, 3.6]),
  walk('over a hill', HILL, [1, 3.6], [11, 3.6]),
  walk('over a sharp crest', CREST, [1, 2.6], [7, 2.6]),
  walk('over gentle slopes', GENTLE, [1, 2.6], [7.8, 2.35]),
  walk('through a valley', VALLEY, [1, 0.6], [7, 0.6]),
  walk('over a hill, and is wider than a cell,', HILL, [1.3, 3.15], [9.65, 2.65], [2.3, 1.7]),
  walk('over a hill, and is tiny,', HILL, [1, 3.85], [8.55, 3.35], [0.1, 0.3]),
  walk('up a slope on to a one-way tile', '....... ../---- #######', [1, 1.6], [6, 0.6]),
  walk('from a one-way tile down a slope', String.raw`....... ---\... #######`, [1, 0.6], [6, 1.6]),
  walk('over half tiles', '........ ..a__d.. ########', [1, 1.6], [7, 1.6]),
  walk('over a dip of exactly its own width', String.raw`...... ##\###`, [0.5, 0.5], [5.5, 0.5], [1, 1]),
  walk('over a dip with its corners on seams', '........ ##cd/###', [7, 0.75], [1, 0.75], [1.5, 0.5]),
  stop('a slope that ends at a wall stops a body', '...#.. ...#.. ../#.. ######', [1, 2.6], [2.7, 1.6]),
  stop('a wall at the foot of a slope stops a body', String.raw`...#.. ##\#.. ######`, [1, 0.6], [2.7, 1]),
  {
    name: 'a slope under a low ceiling stops a body',
    field: '###### ../### ######',
    bodies: [steered([1, 1.6], [4, 0.5])],
    ends: [[1.9, 1.4]],
  },
  stop('the tall end of a slope is a wall', String.raw`...... ...\.. ######`, [1, 1.6], [2.7, 1.6]),
  stop('a slope that starts with a step stops a body', '...... ...b#. ######', [1, 1.6], [2.7, 1.6]),
  {
    name: 'the underside of a slope is a ceiling',
    field: '... ./. ... ...',
    bodies: [actor([1.5, 3.5], [0, -3])],
    ends: [[1.5, 2.4]],
  },
  {
    name: 'a body that walks off the top of a ramp is not pulled down to the floor',
    field: '...... ../... ######',
    bodies: [steered([1, 1.6], [3.5, 0.0001])],
    settings: STEPWISE,
    ends: [[4.5, 0.60003]],
    within: 0.0001,
  },
  {
    name: 'a body that starts a little way into a slope comes out, and is not thrown',
    field: HILL,
    bodies: [actor([3.2, 3.2])],
    settings: SQUARE.slice(1),
    ends: [[3.15, 3.15]],
    within: 0.071,
  },
  {
    name: 'a body that is pressed to a wall slides down past its seams to a slope',
    field: '..# ..# ..# ..# ./#',
    bodies: [steered([1.5, 0.5], [1, 2.5], [1, 1])],
    staysOn: 'right',
    ends: [[1.5, 3]],
  },
  {
    name: 'a body that is below the top of a one-way tile falls on to a slope',
    field: '.... ---- .... .../',
    bodies: [actor([1, 0.9], [1, 1])],
    ends: [[2, 1.9]],
  },
  {
    name: 'a body falls close past the foot of a slope',
    field: String.raw`.... .\.. .... ....`,
    bodies: [actor([1.7, 0.9], [2, 3], [0.1, 0.3])],
    ends: [[3.7, 3.9]],
  },
  {
    name: 'a body that rises less steeply than a slope is lifted by it',
    field: HILL,
    bodies: [actor([1, 3.6], [3.2, -0.8])],
    ends: [[4.2, 2.1]],
  },
  {
    name: 'a body that flies level over a crest is not pulled down behind it',
    field: CREST,
    bodies: [actor([1, 2.3], [6, 0])],
    ends: [[7, 1.6]],
  },
  {
    name: 'a body that flies level into a slope meets it where it is',
    field: '.... .... ../. ####',
    bodies: [steered([0.5, 2.2], [2.2, 0.1], [0.2, 0.2])],
    ends: [[2.7, 2.1]],
  },
  walk('from the tip of a ramp down it', String.raw`..... .\... #####`, [0.9, 0.6], [3.5, 1.6]),
];
