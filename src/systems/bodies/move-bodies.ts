import type { TileWorld } from '../../ecs/world.ts';
import { ballSurfacesOf } from './ball-surfaces.ts';
import { BOTTOM, LEFT, RIGHT, TOP } from './body.ts';
import { coastBodies } from './coast-bodies.ts';
import { findWayOut } from './depenetrate.ts';
import { checkBody, Mover } from './mover.ts';
import { type Path, pathsOf } from './path.ts';
import { followPlatforms } from './platforms.ts';
import { slide } from './slide.ts';
import { type Surroundings, surroundingsOf } from './surroundings.ts';

/** Scratch space, so that a step allocates nothing. */
const body = new Mover();
let others = new Int32Array(0);

/**
 * Moves each `Body` by its velocity for one step: up to the first surface in its way, then along it with what is left
 * of the move. `Solid` bodies go first, and carry and push the rest. It records `contact` and `crush` events.
 */
export function moveBodies(world: TileWorld): void {
  const around = surroundingsOf(world);
  const paths = pathsOf(world);
  paths.begin();
  // From its first use on, the world's balls bounce off platforms, slopes and one-way tiles.
  ballSurfacesOf(world);
  movePlatforms(around);
  if (others.length < around.bodies.count) others = new Int32Array(around.bodies.x.length);
  const count = coastBodies(around, others);
  for (let index = 0; index < count; index++) moveBody(around, others[index], paths.of(others[index]));
}

function movePlatforms(around: Surroundings): void {
  const { bodies, world } = around;
  const { entities } = around.solids;
  for (let index = 0; index < entities.length; index++) {
    const entity = entities[index];
    if (!bodies.has(entity)) continue;
    checkBody(around, entity);
    bodies.x[entity] += bodies.vx[entity] * world.dt;
    bodies.y[entity] += bodies.vy[entity] * world.dt;
    bodies.touching[entity] = 0;
  }
  around.indexPlatforms(true);
  around.movedAt = world.steps;
}

function moveBody(around: Surroundings, entity: number, path: Path | undefined): void {
  const { bodies, world } = around;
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
