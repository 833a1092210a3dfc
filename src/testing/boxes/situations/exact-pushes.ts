import { actor, type BoxSituation, SETTINGS } from '../situation.ts';

const OPEN = Array(8).fill('..........').join(' ');
const PISTON = actor([1, 3], [7, 0], [1, 3]);
/** In small steps, any mover comes near these results. */
const settings = SETTINGS.filter(({ cell }) => cell[0] === cell[1])
  .slice(1)
  .map((setting) => ({ ...setting, steps: 1 }));

/** The contract does not say how far a push goes within a step, so these are for a mover that promises `exact-pushes`. */
export const EXACT_PUSH_SITUATIONS: readonly BoxSituation[] = [
  {
    name: 'a body that is pushed is touching on that side',
    field: OPEN,
    platforms: [PISTON],
    bodies: [actor([3, 3])],
    endsOn: ['left'],
  },
  {
    name: 'a platform pushes a body only until it has slid off its side',
    field: OPEN,
    platforms: [actor([1, 3], [4, -3], [1, 1])],
    bodies: [actor([2.3, 2.5])],
    settings,
    ends: [[11 / 3, 2.5]],
  },
  {
    name: 'a platform that crosses behind a pushed body is not in its way',
    field: OPEN,
    platforms: [PISTON, actor([5, 9], [0, -6], [1, 1])],
    bodies: [actor([3, 3])],
    settings,
    ends: [[8.8, 3]],
  },
  {
    name: 'a platform pushes a body into the way of another, which pushes it too',
    field: OPEN,
    platforms: [PISTON, actor([8.5, 0], [0, 2.5], [4, 1])],
    bodies: [actor([3, 3])],
    settings,
    ends: [[8.8, 3.4]],
  },
  {
    name: 'a platform does not push a body through a slower one',
    field: OPEN,
    platforms: [PISTON, actor([6, 3], [0.5, 0], [0.2, 3])],
    bodies: [actor([3, 3])],
    settings,
    isCrushed: true,
    ends: [[6.1, 3]],
  },
  {
    name: 'a rising body that a ramp has lifted goes on rising from its top',
    field: '....... ....... ....... ../.... #######',
    bodies: [actor([1, 3.6], [5, -1.5])],
    ends: [[6, 1.61]],
  },
];
