import { EMPTY_CELL } from '../../level/rows.ts';
import type { Random } from '../../math/random.ts';
import type { Pair } from '../scene-level.ts';
import type { BoxScenario, WholeBody } from './scenario.ts';

const SIZE = 12;
const BODIES = 12;
const STEPS = 24;
const DENSITIES = [0.05, 0.15, 0.3];
const TILE_SETS = ['#', '##-', '##-/\\', '#-/\\abcd_'];
/** Pieces of ground that begin and end at the same height. */
const HILLS = ['.', '.', '/\\', '/#\\', 'ad', 'abcd', 'a_d', '/-\\', '/cd', '#', '/', '\\'];
const CELLS: readonly Pair[] = [
  [1, 1],
  [1, 1],
  [2, 1],
  [0.3, 0.7],
  [1.3, 1.1],
  [16, 16],
];
const RATES = [10, 60, 120, 1000];
/** In cells, and in cells a step. */
const SIDES = [0.1, 0.3, 0.5, 0.75, 1, 1, 1.5, 2];
const STRIDES = [0.05, 0.25, 0.5, 1, 3, 12];
const FASTEST = 10_000;

/** A closed room with scattered tiles, hills on its floor, platforms, and bodies that change course in every step. */
export function randomRoom(random: Random): BoxScenario {
  const [density, tiles, cell, hz] = [
    random.pick(DENSITIES),
    random.pick(TILE_SETS),
    random.pick(CELLS),
    random.pick(RATES),
  ];
  const inner = (): string => (random.chance(density) ? random.pick(tiles.split('')) : EMPTY_CELL);
  const cells = Array.from({ length: SIZE }, (_, row) => {
    if (row === 0 || row === SIZE - 1) return Array<string>(SIZE).fill('#');
    const isHilly = row === SIZE - 2 && tiles.includes('/');
    const line = Array.from({ length: SIZE }, () => (isHilly ? random.pick(HILLS) : inner())).join('');
    return `#${line.slice(0, SIZE - 2)}#`.split('');
  });

  function steer(isTied: boolean, stride: number, count: number): Pair[] {
    // Along an axis or a diagonal, a body meets seams and corners exactly.
    const part = (side: number): number =>
      (isTied ? random.pick([-1, 0, 1]) : random.between(-1, 1)) * Math.min(stride * side * hz, FASTEST);
    return Array.from({ length: count }, () => [part(cell[0]), part(cell[1])]);
  }

  /** It gets cells of its own, so that it starts in no tile and no platform. */
  const taken = new Set<number>();
  function place([across, down]: Pair, isPlatform: boolean): WholeBody[] {
    const [columns, rows] = [Math.ceil(across), Math.ceil(down)];
    const [column, row] = [columns, rows].map((count) => Math.floor(random.between(1, SIZE - count)));
    const covered = Array.from(
      { length: columns * rows },
      (_, at) => (row + Math.floor(at / columns)) * SIZE + column + (at % columns),
    );
    if (covered.some((at) => taken.has(at))) return [];
    for (const at of covered) cells[Math.floor(at / SIZE)][at % SIZE] = EMPTY_CELL;
    if (isPlatform) for (const at of covered) taken.add(at);
    const isTied = random.chance(0.5);
    const slack = (): number => (isTied ? random.pick([0, 0.5, 1]) : random.next());
    const stride = random.pick(isPlatform ? [0, ...STRIDES.slice(0, 4)] : STRIDES);
    return [
      {
        x: (column + across / 2 + (columns - across) * slack()) * cell[0],
        y: (row + down / 2 + (rows - down) * slack()) * cell[1],
        width: across * cell[0],
        height: down * cell[1],
        vx: 0,
        vy: 0,
        dropThrough: !isPlatform && random.chance(0.1),
        steer: steer(isTied, stride, isPlatform ? 3 : STEPS),
      },
    ];
  }

  const many = (count: number, make: () => WholeBody[]): WholeBody[] => Array.from({ length: count }, make).flat();
  const platforms = many(random.pick([0, 1, 3]), () => place([random.pick([1, 2.5]), random.pick([0.3, 1, 2])], true));
  const bodies = many(BODIES, () => place([random.pick(SIDES), random.pick(SIDES)], false));
  const gravity = random.pick([0, 0.02, 0.25]) * cell[1] * hz * hz;
  return { field: cells.map((row) => row.join('')), layout: { cell, hz, gravity, bodies, platforms }, steps: STEPS };
}
