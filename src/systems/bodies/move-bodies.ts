import type { TileWorld } from '../../ecs/world.ts';
import { ballSurfacesOf } from './ball-surfaces.ts';
import { coastBodies } from './coast-bodies.ts';
import { checkBody } from './mover.ts';
import { pathsOf } from './path.ts';
import { type Surroundings, surroundingsOf } from './surroundings.ts';

/**
 * Moves each `Body` by its velocity for one step: up to the first surface in its way, then along it with what is left
 * of the move. `Solid` bodies go first, and carry and push the rest. It records `contact` and `crush` events.
 */
export function moveBodies(world: TileWorld): void {
  const around = surroundingsOf(world);
  pathsOf(world).begin();
  // From its first use on, the world's balls bounce off platforms, slopes and one-way tiles.
  ballSurfacesOf(world);
  movePlatforms(around);
  coastBodies(around);
}

function movePlatforms(around: Surroundings): void {
  const { bodies, world } = around;
  const { entities } = around.solids;
  for (let index = 0; index < entities.length; index++) {
    const entity = entities[index];
    if (!bodies.has(entity)) throw new RangeError(`Entity ${entity} is Solid, but has no Body to say where it is`);
    checkBody(around, entity);
    bodies.x[entity] += bodies.vx[entity] * world.dt;
    bodies.y[entity] += bodies.vy[entity] * world.dt;
    bodies.touching[entity] = 0;
  }
  around.indexPlatforms(true);
  around.movedAt = world.steps;
}
