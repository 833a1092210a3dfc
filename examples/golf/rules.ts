import {
  Ball,
  createWorld,
  defineComponent,
  defineResource,
  parseLevel,
  Recording,
  swept,
  type Vector,
  vectors,
  type World,
} from 'brickyard';
import type { Hole } from './holes.ts';

/** A cell that is not plain green. `slopeX` and `slopeY` point downhill. */
export const Patch = defineComponent('patch', {
  column: 'i32',
  row: 'i32',
  friction: 'f64',
  slopeX: 'f64',
  slopeY: 'f64',
  isWater: 'u8',
});
export const Cup = defineComponent('cup', { x: 'f64', y: 'f64' });
export const Bumper = defineComponent('bumper', { x: 'f64', y: 'f64', struckAt: 'i32' });
/** The lie is where the last stroke was played from, and `struckAt` is its step. */
export const Play = defineResource('play', { strokes: 0, lieX: 0, lieY: 0, struckAt: 0, isSunk: 0 });

/** What the player does in a step. A `power` above 0 is a stroke. */
const Stroke = defineResource('stroke', { angle: 0, power: 0 });

export const HZ = 120;
export const BALL_RADIUS = 0.25;
export const CUP_RADIUS = 0.42;
export const BUMPER_RADIUS = 0.5;
/** In tiles a second. */
const [SOFTEST_PUTT, HARDEST_PUTT, FASTEST_TO_DROP, BUMPER_KICK] = [2, 21, 8, 9];
/** In tiles a second, each second. A slope beats the green's friction, so no ball rests on one. */
const [GREEN_FRICTION, SAND_FRICTION, SLOPE, CUP_PULL] = [3.2, 26, 9, 30];
/** The share of its speed that a ball loses to the grass each second, and keeps after a bounce. */
const [DRAG, REBOUND] = [0.35, 0.82];
/** A ball that a slope pins to a wall, or that two bumpers play with, is stopped after this many seconds. */
const LONGEST_ROLL = 12;

const PATCHES: Readonly<Record<string, Partial<Record<keyof typeof Patch.fields, number>>>> = {
  ':': { friction: SAND_FRICTION },
  '~': { isWater: 1 },
  '<': { slopeX: -1 },
  '>': { slopeX: 1 },
  '^': { slopeY: -1 },
  v: { slopeY: 1 },
};

/** The order of play within one step. */
const SYSTEMS = [putt, swept, deadenBounces, kickOffBumpers, rollOverGround, dropIntoCup];

export function createCourse({ rows }: Hole): World {
  const world = createWorld(parseLevel({ tiles: rows.map((row) => row.replace(/[^#1]/g, '.')), bat: false }), {
    hz: HZ,
  });
  rows.forEach((line, row) => {
    Array.from(line).forEach((sign, column) => {
      const centre = { x: column + 0.5, y: row + 0.5 };
      if (sign === 'T') world.spawn(Ball, { ...centre, radius: BALL_RADIUS });
      if (sign === 'O') world.spawn(Cup, centre);
      if (sign === '*') world.spawn(Bumper, { ...centre, struckAt: -HZ });
      if (sign in PATCHES) world.spawn(Patch, { column, row, friction: GREEN_FRICTION, ...PATCHES[sign] });
    });
  });
  return world;
}

/** A hole is played through a recording, which gives it undo and replays. */
export function recordCourse(world: World): Recording<World, typeof Stroke.initial> {
  return new Recording(world, SYSTEMS, Stroke);
}

function putt(world: World): void {
  const { angle, power } = world.resource(Stroke);
  if (power === 0) return;
  const play = world.resource(Play);
  const { x, y } = placeOf(world);
  Object.assign(play, { strokes: play.strokes + 1, lieX: x, lieY: y, struckAt: world.steps });
  setVelocity(world, vectors.scale(vectors.fromAngle(angle), SOFTEST_PUTT + (HARDEST_PUTT - SOFTEST_PUTT) * power));
  record(world, 'putt');
}

export function placeOf({ balls }: World): Vector {
  return { x: balls.x[balls.entities[0]], y: balls.y[balls.entities[0]] };
}

export function cupOf(world: World): Vector {
  const { x, y, entities } = world.store(Cup);
  return { x: x[entities[0]], y: y[entities[0]] };
}

export function speedOf(world: World): number {
  return vectors.length(velocityOf(world));
}

function deadenBounces(world: World): void {
  for (const _ of world.events.of('bounce')) setVelocity(world, vectors.scale(velocityOf(world), REBOUND));
}

function kickOffBumpers(world: World): void {
  const { x, y, struckAt, entities } = world.store(Bumper);
  for (const bumper of entities) {
    const away = vectors.subtract(placeOf(world), { x: x[bumper], y: y[bumper] });
    if (vectors.length(away) > BUMPER_RADIUS + BALL_RADIUS) continue;
    const normal = vectors.normalize(away);
    const inward = -vectors.dot(velocityOf(world), normal);
    if (inward <= 0) continue;
    setVelocity(world, vectors.add(velocityOf(world), vectors.scale(normal, inward + Math.max(inward, BUMPER_KICK))));
    struckAt[bumper] = world.steps;
    record(world, 'bump');
  }
}

function rollOverGround(world: World): void {
  if (speedOf(world) === 0) return;
  const { column, row, friction, slopeX, slopeY, isWater, entities } = world.store(Patch);
  const { x, y } = placeOf(world);
  const patch = entities.find((it) => column[it] === Math.floor(x) && row[it] === Math.floor(y));
  if (patch && isWater[patch]) return fishOut(world);

  const speed = speedOf(world);
  const slowed = Math.max(speed - ((patch ? friction[patch] : GREEN_FRICTION) + speed * DRAG) * world.dt, 0);
  const downhill = vectors.scale(patch ? { x: slopeX[patch], y: slopeY[patch] } : { x: 0, y: 0 }, SLOPE * world.dt);
  const isOverdue = world.steps - world.resource(Play).struckAt > LONGEST_ROLL * world.hz;
  setVelocity(
    world,
    isOverdue ? { x: 0, y: 0 } : vectors.add(vectors.scale(velocityOf(world), slowed / speed), downhill),
  );
}

function fishOut(world: World): void {
  const play = world.resource(Play);
  record(world, 'splash');
  play.strokes++;
  settleAt(world, { x: play.lieX, y: play.lieY });
}

/** A slow ball drops. A fast one is only bent by the rim. */
function dropIntoCup(world: World): void {
  const play = world.resource(Play);
  const toCup = vectors.subtract(cupOf(world), placeOf(world));
  if (play.isSunk || vectors.length(toCup) > CUP_RADIUS) return;
  setVelocity(world, vectors.add(velocityOf(world), vectors.scale(vectors.normalize(toCup), CUP_PULL * world.dt)));
  if (speedOf(world) > FASTEST_TO_DROP) return;
  play.isSunk = 1;
  settleAt(world, cupOf(world));
  record(world, 'sink');
}

function velocityOf({ balls }: World): Vector {
  return { x: balls.vx[balls.entities[0]], y: balls.vy[balls.entities[0]] };
}

function setVelocity(world: World, { x, y }: Vector): void {
  world.attach(world.balls.entities[0], Ball, { vx: x, vy: y });
}

function settleAt(world: World, place: Vector): void {
  world.attach(world.balls.entities[0], Ball, { ...place, vx: 0, vy: 0 });
}

function record(world: World, type: 'putt' | 'bump' | 'splash' | 'sink'): void {
  world.events.add(type, placeOf(world));
}
