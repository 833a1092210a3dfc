import { BatObstacle } from '../../src/breakout/world/bat.ts';
import { FloorObstacle } from '../../src/breakout/world/floor.ts';
import type { World } from '../../src/breakout/world/world.ts';
import { swept as collide } from '../../src/systems/collision/swept.ts';

/** A world makes its own floor and bat, so they are exchanged for the bundle's, which may be mutants. */
export function swept(world: World): void {
  if (!(world.floorObstacle instanceof FloorObstacle)) {
    const own = { floorObstacle: new FloorObstacle(world), batObstacle: new BatObstacle(world) };
    Object.assign(world, own);
    world.obstacles.splice(0, 2, own.floorObstacle, own.batObstacle);
  }
  collide(world);
}
