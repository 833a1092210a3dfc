import { BOTTOM, LEFT, RIGHT, TOP } from './body.ts';
import { findWayOut } from './depenetrate.ts';
import { checkBody, Mover } from './mover.ts';
import { pathsOf } from './path.ts';
import { followPlatforms } from './platforms.ts';
import { slide } from './slide.ts';
import type { Surroundings } from './surroundings.ts';

/** Scratch space, so that a step allocates nothing. */
const body = new Mover();

/** Takes one body through a step, whatever it meets and however fast it goes. */
export function moveBody(around: Surroundings, entity: number): void {
  const { bodies, world } = around;
  const path = pathsOf(world).of(entity);
  checkBody(around, entity);
  body.load(around, entity);
  if (around.lookAt(body).findTiles().overlapping(body)) {
    findWayOut(body, around, true);
    body.x = body.toX;
    body.y = body.toY;
    path?.startAt(body);
  }
  if (around.solids.count > 0) followPlatforms(body, around);
  path?.noteCarry(body);

  body.toX = body.x + bodies.vx[entity] * world.dt;
  body.toY = body.y + bodies.vy[entity] * world.dt;
  const stopped = slide(body, around, path);
  if (stopped & (LEFT | RIGHT)) bodies.vx[entity] = 0;
  if (stopped & (bodies.vy[entity] < 0 ? TOP : BOTTOM)) bodies.vy[entity] = 0;
  bodies.x[entity] = body.x;
  bodies.y[entity] = body.y;
  bodies.touching[entity] = body.touching;
}
