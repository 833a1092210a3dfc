import { EMPTY_CELL, WALL_CELL } from '../../level/rows.ts';
import type { Random } from '../../math/random.ts';
import type { Pair, SceneBall } from '../scene-level.ts';
import type { Scenario } from '../scenario.ts';

export type MazeBall = Required<Omit<SceneBall, 'pierces'>>;

/** A scenario with nothing left to a default, so that it can be shrunk a part at a time. */
export interface Maze extends Scenario {
  readonly layout: { readonly cell: Pair; readonly balls: readonly MazeBall[] };
}

const SIZE = 12;
const BALLS = 6;
const STEPS = 40;
const DENSITIES = [0.1, 0.25, 0.4];
const TILE_SETS = [[WALL_CELL], [WALL_CELL, WALL_CELL, '1', '9']];
const CELLS: readonly Pair[] = [
  [1, 1],
  [2, 1],
  [1, 1.5],
  [1.3, 1.1],
];
const SPEEDS = [1, 20, 60, 200, 1000, 10_000];
const RATES = [30, 60, 120, 240];
const RADII = [0.05, 0.25, 0.3125, 0.49];
/** Along an axis or a diagonal, where the ties are. */
const TIES: readonly Pair[] = [-1, 0, 1].flatMap((x) => [-1, 0, 1].flatMap((y): Pair[] => (x || y ? [[x, y]] : [])));

/** A closed field of scattered walls and bricks, with balls that are narrower than its cells. */
export function randomMaze(random: Random): Maze {
  const [density, tiles, cell] = [random.pick(DENSITIES), random.pick(TILE_SETS), random.pick(CELLS)];
  const [speed, hz, radius] = [random.pick(SPEEDS), random.pick(RATES), random.pick(RADII)];
  const cells = Array.from({ length: SIZE - 1 }, () =>
    Array.from({ length: SIZE }, () => (random.chance(density) ? random.pick(tiles) : EMPTY_CELL)),
  );

  const balls = Array.from({ length: BALLS }, (): MazeBall => {
    const [column, row] = [Math.floor(random.between(0, SIZE)), Math.floor(random.between(0, SIZE - 1))];
    cells[row][column] = EMPTY_CELL;
    const isTied = random.chance(0.5);
    const within = (side: number): number => (isTied ? side / 2 : random.between(radius, side - radius));
    const direction: Pair = isTied ? random.pick([...TIES, cell]) : [random.between(-1, 1), random.between(-1, 1)];
    return { x: column * cell[0] + within(cell[0]), y: row * cell[1] + within(cell[1]), direction, speed, radius };
  });
  const field = [...cells.map((row) => row.join('')), WALL_CELL.repeat(SIZE)];
  return { field, layout: { cell, balls }, hz, steps: STEPS };
}
