import { clamp, defineComponent, hasLineOfSight, type TileWorld, type Vector, vectors } from 'brickyard';
import { hurtMouse, placeOfMouse } from './mouse.ts';
import { HootEvent } from './state.ts';

/** `gaze` is the angle that it looks along. `alarm` rises while it sees the mouse, and at 1 it swoops. */
export const Owl = defineComponent('owl', {
  x: 'f64',
  y: 'f64',
  perchX: 'f64',
  perchY: 'f64',
  gaze: 'f64',
  alarm: 'f64',
  state: 'u8',
});

export const [WATCHING, SWOOPING, RETURNING] = [0, 1, 2];

/** How far an owl sees, and how many radians to each side of its gaze. */
export const SIGHT = { range: 10, spread: 0.24 };
/** Lifts give cover, as bricks do. */
export const COVER = { solidBodies: true };

const DOWN = Math.PI / 2;
const SWEEP = { radians: 0.85, seconds: 6 };
const ALARM_SECONDS = 0.3;
const SWOOP_SPEED = 9;
const RETURN_SPEED = 6;
const REACH = 0.6;

export function addOwl(world: TileWorld, { x, y }: Vector): void {
  world.spawn(Owl, { x, y, perchX: x, perchY: y, gaze: DOWN });
}

export function flyOwls(world: TileWorld): void {
  const { state } = world.store(Owl);
  for (const owl of world.join(Owl)) {
    if (state[owl] === WATCHING) watch(world, owl);
    else if (state[owl] === SWOOPING) swoop(world, owl);
    else goBack(world, owl);
  }
}

function watch(world: TileWorld, owl: number): void {
  const { x, y, gaze, alarm, state } = world.store(Owl);
  const eye = { x: x[owl], y: y[owl] };
  gaze[owl] = DOWN + SWEEP.radians * vectors.fromAngle((2 * Math.PI * world.steps * world.dt) / SWEEP.seconds).y;
  const isSeen = sees(world, eye, gaze[owl], placeOfMouse(world));
  alarm[owl] = clamp(alarm[owl] + (isSeen ? world.dt : -world.dt) / ALARM_SECONDS, 0, 1);
  if (alarm[owl] < 1) return;
  state[owl] = SWOOPING;
  world.events.add(HootEvent, eye);
}

function sees(world: TileWorld, eye: Vector, gaze: number, target: Vector): boolean {
  const way = vectors.subtract(target, eye);
  const isAhead = vectors.dot(vectors.normalize(way), vectors.fromAngle(gaze)) > vectors.fromAngle(SIGHT.spread).x;
  return isAhead && vectors.length(way) < SIGHT.range && hasLineOfSight(world, eye, target, COVER);
}

/** It gives up as soon as the mouse is behind something. */
function swoop(world: TileWorld, owl: number): void {
  const { x, y, state } = world.store(Owl);
  const mouse = placeOfMouse(world);
  if (!hasLineOfSight(world, { x: x[owl], y: y[owl] }, mouse, COVER)) state[owl] = RETURNING;
  else if (flyToward(world, owl, mouse, SWOOP_SPEED) < REACH) hurtMouse(world);
}

function goBack(world: TileWorld, owl: number): void {
  const { perchX, perchY, alarm, state } = world.store(Owl);
  alarm[owl] = 0;
  if (flyToward(world, owl, { x: perchX[owl], y: perchY[owl] }, RETURN_SPEED) === 0) state[owl] = WATCHING;
}

/** Returns how far it has still to go. */
function flyToward(world: TileWorld, owl: number, target: Vector, speed: number): number {
  const { x, y } = world.store(Owl);
  const way = vectors.subtract(target, { x: x[owl], y: y[owl] });
  const distance = vectors.length(way);
  const left = Math.max(distance - speed * world.dt, 0);
  const share = left > 0 ? left / distance : 0;
  x[owl] = target.x - way.x * share;
  y[owl] = target.y - way.y * share;
  return left;
}
