// Seeded random levels that share no scene, rule or code with the collision suite.
import { bounceOffBat, createWorld, inspectLevel, type Level, Random, stepWorld, type Vector } from 'brickyard';
import type { AnySystem, Sample } from './sample.ts';

const SCENES = 800;
const SIZE = 10;
const BALLS = 4;
const NUDGES = [-1e-7, 0, 1e-7].flatMap((x) => [-2e-7, 0, 2e-7].map((y) => ({ x, y })));
/** In cells. Each corner magnifies rounding, so a longer flight would tell equal systems apart. */
const FLIGHT = 8;
const CELLS = [
  [1, 1],
  [1, 1],
  [2, 1],
  [0.7, 1.9],
  [0.25, 0.25],
  [16, 16],
] as const;
/** In cells. */
const RADII = [0.2, 0.3125, 0.3125, 0.45, 0.5, 0.7, 1.2];

/** Each sample plays one level, and gives every ball's place and heading after each step, and the damage done. */
export function ballCorpus(): Sample[] {
  const random = new Random(2718);
  return Array.from({ length: SCENES }, () => {
    const [hz, steps] = [random.pick([10, 60, 120, 1000]), random.pick([1, 3, 10, 40])];
    let level: Level | undefined;
    while (!level) level = randomLevel(random, hz / steps);
    const [pierces, isSticky] = [random.chance(0.15), random.chance(0.2)];
    const batStride = (random.pick([0, -3, 3]) * level.cell[0]) / steps;
    const play = { level, hz, steps, pierces, isSticky, batStride };
    return {
      scene: (system) => observe(system, play, { x: 0, y: 0 }),
      neighbours: NUDGES.map((nudge) => (system) => observe(system, play, nudge)),
    };
  });
}

function randomLevel(random: Random, flightsASecond: number): Level | undefined {
  const cell = random.pick(CELLS);
  const [width, height, side] = [cell[0], cell[1], Math.min(...cell)];
  const radius = Math.min(random.pick(RADII) * side, 4);
  const density = random.pick([0.03, 0.1, 0.25]) * Math.min(1, (side / (2 * radius)) ** 2);
  const hasBat = random.chance(0.3);
  const tiles = Array.from({ length: SIZE }, (_, row) =>
    Array.from({ length: SIZE }, () =>
      random.chance(density) && !(hasBat && row > 5) ? random.pick([10, 10, 1, 3]) : 0,
    ),
  );
  // From the middle of a cell along an axis or a diagonal, a ball meets seams and corners exactly.
  // It flies alone, so that a nudge settles each of those ties by itself.
  const isAligned = random.chance(0.5);
  const balls = Array.from({ length: isAligned ? 1 : BALLS }, () => {
    const place = (): number => (isAligned ? Math.floor(random.between(1, 2 * SIZE)) / 2 : random.between(0, SIZE));
    const part = (): number => (isAligned ? random.pick([-1, 0, 1]) : random.between(-1, 1));
    const speed = Math.min(FLIGHT * side * flightsASecond, 10_000);
    return { x: place() * width, y: place() * height, direction: [part() * width, part() * height], speed, radius };
  });
  const bat = hasBat && { x: 5 * width, y: 7.3 * height, width: 3 * width };
  const rules = random.chance(0.4) ? { floor: 8.6 * height } : {};
  return inspectLevel({ tiles, cell, balls, bat, rules }).level;
}

interface Play {
  readonly level: Level;
  readonly hz: number;
  readonly steps: number;
  readonly pierces: boolean;
  readonly isSticky: boolean;
  readonly batStride: number;
}

function observe(system: AnySystem, { level, hz, steps, pierces, isSticky, batStride }: Play, nudge: Vector): number[] {
  const world = createWorld(level, { hz });
  const { balls, bats, events } = world;
  for (const ball of balls.entities) {
    balls.pierces[ball] = Number(pierces);
    balls.x[ball] += nudge.x;
    balls.y[ball] += nudge.y;
  }
  for (const bat of bats.entities) bats.sticky[bat] = Number(isSticky);
  function moveBats(): void {
    for (const bat of bats.entities) bats.x[bat] += batStride;
  }
  const [{ speed }] = level.balls;
  const observed: number[] = [];
  let hits = 0;
  for (let step = 0; step < steps; step++) {
    stepWorld(world, [moveBats, system, bounceOffBat]);
    for (const ball of balls.entities) {
      observed.push(balls.x[ball], balls.y[ball], balls.vx[ball] / speed, balls.vy[ball] / speed);
    }
    for (let index = 0; index < events.count; index++) hits += Number(events.at(index).type === 'hit');
  }
  return [...observed, hits];
}
