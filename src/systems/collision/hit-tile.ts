import type { Contact } from '../../ecs/flight.ts';
import type { TileWorld } from '../../ecs/world.ts';

/**
 * How a collision system reports a contact. Call it with the ball where it touches, and it records `bounce`. A brick
 * loses its hit point at once, so one that breaks stops no ball later in the step. True if the ball is to bounce, and
 * false if it pierced.
 */
export function hitTile(world: TileWorld, ball: number, contact: Contact): boolean {
  return world.hitTile(ball, contact);
}
