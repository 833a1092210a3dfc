import { Mover } from './mover.ts';
import type { Surroundings } from './surroundings.ts';
import { Hit, sweep } from './sweep.ts';

/** Scratch space, so that a step allocates nothing. */
const body = new Mover();
const hit = new Hit();

/** Shifts a rising body aside if its head would only just catch a corner, but never against the way it is going. */
export function correctCorner(around: Surroundings, entity: number, reaches: Float64Array): void {
  const { bodies, world } = around;
  body.load(around, entity);
  const { x } = body;
  const rise = bodies.vy[entity] * world.dt;
  body.dx = 0;
  body.dy = rise;
  if (!sweep(body, around, hit)) return;
  const { left, right } = hit.shape;
  const toX = x < (left + right) / 2 ? left - body.halfWidth : right + body.halfWidth;
  if (Math.abs(toX - x) > reaches[entity] || (toX - x) * bodies.vx[entity] < 0) return;

  body.dx = toX - x;
  body.dy = 0;
  if (sweep(body, around, hit)) return;
  body.x = toX;
  body.dx = 0;
  body.dy = rise;
  if (!sweep(body, around, hit)) bodies.x[entity] = toX;
}
