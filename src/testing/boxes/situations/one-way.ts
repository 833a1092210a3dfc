import { actor, type BoxSituation, STEPWISE, steered } from '../situation.ts';

const LEDGE = '........ ........ ........ ..----.. ........ ........ ########';

export const ONE_WAY_SITUATIONS: readonly BoxSituation[] = [
  { name: 'a body lands on a one-way tile', field: LEDGE, bodies: [actor([3, 0.5], [1, 5])], ends: [[4, 2.6]] },
  {
    name: 'a body stands on a one-way tile',
    field: LEDGE,
    bodies: [actor([1.75, 2.6])],
    fall: 5,
    staysOn: 'bottom',
    ends: [[1.75, 2.6]],
  },
  {
    name: 'a body walks over the seams of one-way and solid tiles',
    field: '........ ##--#--#',
    bodies: [actor([0.7, 0.6], [6, 0])],
    fall: 3,
    staysOn: 'bottom',
    ends: [[6.7, 0.6]],
  },
  {
    name: 'a body passes up through a one-way tile',
    field: LEDGE,
    bodies: [actor([3, 5.5], [1, -5])],
    ends: [[4, 0.5]],
  },
  {
    name: 'a body jumps through a one-way tile, and lands on it',
    field: LEDGE,
    bodies: [actor([4, 5.6], [0, -20])],
    fall: 20,
    settings: STEPWISE.filter(({ steps }) => steps > 10),
    ends: [[4, 2.6]],
    endsOn: ['bottom'],
  },
  {
    name: 'a body whose jump peaks halfway through a one-way tile falls back',
    field: LEDGE,
    bodies: [actor([4, 5.6], [0, -16])],
    fall: 22,
    settings: STEPWISE,
    ends: [[4, 5.6]],
    endsOn: ['bottom'],
  },
  {
    name: 'a body that is a hair below the top of a one-way tile falls on',
    field: LEDGE,
    bodies: [actor([4, 2.601], [0, 2])],
    ends: [[4, 4.601]],
  },
  {
    name: 'a body passes a one-way tile from the side',
    field: LEDGE,
    bodies: [actor([0.5, 2.8], [7, 0.7])],
    ends: [[7.5, 3.5]],
  },
  {
    name: 'a body falls past the end of a one-way tile',
    field: LEDGE,
    bodies: [actor([1.7, 0.5], [0, 4])],
    ends: [[1.7, 4.5]],
  },
  {
    name: 'a body that is inside one one-way tile lands on the next',
    field: '... -.. -.. ...',
    bodies: [actor([0.5, 1.1], [0, 3])],
    ends: [[0.5, 1.6]],
  },
  {
    name: 'a body drops through a one-way tile on request, and not through the floor',
    field: LEDGE,
    bodies: [{ ...steered([4, 2.6], [0, 6]), dropThrough: true }],
    ends: [[4, 5.6]],
  },
  {
    name: 'a body passes up through a one-way tile, and is stopped by the ceiling above it',
    field: '### --- ...',
    bodies: [actor([1.5, 2.6], [0, -1.9])],
    ends: [[1.5, 1.4]],
  },
  {
    name: 'a body from above the map lands on a one-way tile in its top row',
    field: '.---. ..... ..... .....',
    bodies: [actor([2.5, -0.8], [0, 1.2])],
    ends: [[2.5, -0.4]],
  },
];
