import { MAP_LIMITS } from '../../../level/map-definition.ts';
import { actor, type BoxSetting, type BoxSituation, steered } from '../situation.ts';

const SIDE = MAP_LIMITS.side;
const FLOOR = '.... .... ####';

/** One step at 10,000 units a second is `10_000 / hz` cells. */
function plunge(floor: string, name: string, hz: number): BoxSituation {
  return {
    name: `a body that falls 10,000 units a second lands on ${name}`,
    field: `... ... ${floor.repeat(3)} ...`,
    bodies: [actor([1.5, 1 - 5000 / hz], [0, 10_000 / hz])],
    settings: [{ name: `at ${hz} Hz`, hz, cell: [1, 1], steps: 1 }],
    ends: [[1.5, floor === '/' ? 1.8 : 1.6]],
  };
}

function only(name: string, side: number, hz = 60, steps = 10): BoxSetting[] {
  return [{ name, hz, cell: [side, side], steps }];
}

/** The ends of the ranges that a map and a world allow. */
export const LIMIT_SITUATIONS: readonly BoxSituation[] = [
  ...[10, 1000].flatMap((hz) => [
    plunge('#', 'a floor one tile thick', hz),
    plunge('-', 'a one-way tile', hz),
    plunge('/', 'a slope', hz),
  ]),
  {
    name: 'a body slides over the seams at the far end of the longest map',
    field: `${'.'.repeat(SIDE - 1)}# ${'#'.repeat(SIDE)}`,
    bodies: [steered([SIDE - 9, 0.6], [9, 1])],
    settings: only('largest cells', 15.9),
    staysOn: 'bottom',
    ends: [[SIDE - 1.3, 0.6]],
  },
  {
    name: 'a body slides 4,000 cells in one step',
    field: `${'.'.repeat(4000)}#. ${'#'.repeat(4002)}`,
    bodies: [actor([1, 0.6], [4000, 1])],
    settings: only('smallest cells', 0.25, 10, 1),
    ends: [[3999.7, 0.6]],
  },
  {
    name: 'a body of a hundredth of a cell slides over seams',
    field: FLOOR,
    bodies: [steered([0.5, 1.995], [3, 1], [0.01, 0.01])],
    settings: only('smallest cells', 0.25),
    staysOn: 'bottom',
    ends: [[3.5, 1.995]],
  },
  {
    name: 'a body that is larger than the map lands on it',
    field: FLOOR,
    bodies: [actor([2, -30], [3, 20], [50, 40])],
    settings: only('plain cells', 1),
    ends: [[5, -18]],
  },
  {
    name: 'a body creeps up to a surface, and stops on it',
    field: FLOOR,
    bodies: [actor([2, 1.5999], [0.0002, 0.0003])],
    settings: only('highest rate', 1, 1000),
    ends: [[2.0002, 1.6]],
  },
  ...(
    [
      ['steepest', [0.25, 16]],
      ['gentlest', [16, 0.25]],
    ] as const
  ).map(
    ([name, cell]): BoxSituation => ({
      name: 'a body walks over a hill in cells of the most unequal sides',
      field: String.raw`....... ../#\.. #######`,
      bodies: [actor([1, 1.6], [5, 0])],
      fall: 0.5,
      settings: [{ name, hz: 60, cell, steps: 13 }],
      staysOn: 'bottom',
      ends: [[6, 1.6]],
    }),
  ),
  {
    name: 'a body drifts a thousandth of a cell in a second',
    field: FLOOR,
    bodies: [actor([2, 1], [0.001, 0.001])],
    settings: only('lowest rate', 1, 10),
    ends: [[2.001, 1.001]],
  },
];
