// Seeded random maps that share no scene, rule or code with the mover suite.
import { Body, createTileWorld, Random, Solid, stepWorld, type TileMap, parseMap } from 'brickyard';
import type { AnySystem, Sample } from './sample.ts';

const SCENES = 120;
const SIZE = 10;
const BODIES = 12;
const STEPS = 8;
const CELLS = [
  [1, 1],
  [2, 1],
  [0.7, 1.9],
  [0.25, 0.25],
  [16, 16],
];
const LEGEND = {
  '-': { shape: 'one-way' },
  u: { heights: [0, 1] },
  d: { heights: [1, 0] },
  g: { heights: [0.2, 0.6] },
};

type Start = Record<'x' | 'y' | 'width' | 'height' | 'vx' | 'vy' | 'dropThrough', number>;

/** Each sample plays one map, and gives every body's place, velocity and sides after each step, and the events. */
export function boxCorpus(): Sample[] {
  const random = new Random(3141);
  return Array.from({ length: SCENES }, () => {
    const [cell, hz, density] = [random.pick(CELLS), random.pick([10, 60, 1000]), random.pick([0.05, 0.15, 0.3])];
    const kinds = random.pick(['#', '##-', '#-udg']).split('');
    const tiles = Array.from({ length: SIZE }, () =>
      Array.from({ length: SIZE }, () => (random.chance(density) ? random.pick(kinds) : '.')).join(''),
    );
    // A body starts anywhere, so some start in a tile or a platform.
    function start(stride: number, size: number): Start {
      const [x, y] = cell.map((side) => random.between(-1, SIZE + 1) * side);
      const [width, height] = cell.map((side) => random.between(0.1, size) * side);
      const [vx, vy] = cell.map((side) => (random.chance(0.2) ? 0 : random.between(-stride, stride) * side * hz));
      return { x, y, width, height, vx, vy, dropThrough: Number(random.chance(0.1)) };
    }
    const platforms = Array.from({ length: random.pick([0, 0, 1, 2]) }, () => start(random.pick([0, 0.3, 1]), 4));
    const bodies = Array.from({ length: BODIES }, () => start(random.pick([0.3, 1, 6]), 1.5));
    const play = { map: parseMap({ tiles, cell, legend: LEGEND }), hz, platforms, bodies, fall: random.pick([0, 0.2]) };
    return { scene: (system) => observe(system, play), neighbours: [] };
  });
}

interface Play {
  readonly map: TileMap;
  readonly hz: number;
  readonly platforms: readonly Start[];
  readonly bodies: readonly Start[];
  /** What gravity adds to a step's move, in cells. */
  readonly fall: number;
}

function observe(system: AnySystem, { map, hz, platforms, bodies, fall }: Play): number[] {
  const world = createTileWorld(map, { hz });
  for (const platform of platforms) world.attach(world.spawn(Body, platform), Solid);
  const entities = bodies.map((body) => world.spawn(Body, body));
  const { x, y, vx, vy, touching } = world.store(Body);
  const observed: number[] = [];
  for (let step = 0; step < STEPS; step++) {
    for (const body of entities) vy[body] += fall * map.cell[1] * hz;
    stepWorld(world, [system]);
    for (const body of entities) observed.push(x[body], y[body], vx[body] / hz, vy[body] / hz, touching[body]);
    observed.push(world.events.count);
  }
  return observed;
}
