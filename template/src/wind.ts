import { defineResource, type World } from 'brickyard';

/** How hard it blows to the right, in tiles a second, each second. It is in the world's snapshots and hashes. */
export const Wind = defineResource('wind', { force: 0 });

/** A system is a plain function of the world, called once a step. */
export function blow(world: World): void {
  const { force } = world.resource(Wind);
  for (const ball of world.balls.entities) world.balls.vx[ball] += force * world.dt;
}
