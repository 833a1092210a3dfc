import { Ball, defineResource, type World } from 'brickyard';

/** What the player does in a step. A recording keeps these numbers, and so can play the game again. */
export const Input = defineResource('input', { wind: 0, clicked: 0, x: 0, y: 0 });

/** How hard it blows, in tiles a second, each second. */
const FORCE = 20;

/** A system is a plain function of the world, called once a step. */
export function blow(world: World): void {
  const push = world.resource(Input).wind * FORCE * world.dt;
  for (const ball of world.join(Ball)) world.balls.vx[ball] += push;
}

export function addBalls(world: World): void {
  const { clicked, x, y } = world.resource(Input);
  if (clicked && world.tileAt(x, y) === 0) world.spawn(Ball, { x, y, vx: 3, vy: -8, radius: 0.3 });
}
