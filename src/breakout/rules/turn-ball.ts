import type { GameEvent } from '../../ecs/events.ts';
import type { TileWorld } from '../../ecs/world.ts';
import { cos, DEGREE, sin } from '../../math/trig.ts';
import { lengthOf } from '../../math/vector.ts';

/** Turns a ball's heading clockwise, as seen on screen, and keeps its speed. */
export function turnBall({ balls: { vx, vy } }: TileWorld, ball: number, radians: number): void {
  const across = sin(radians);
  const along = cos(radians);
  const turnedX = vx[ball] * along - vy[ball] * across;
  vy[ball] = vx[ball] * across + vy[ball] * along;
  vx[ball] = turnedX;
}

/** No random rebound is further than this from the surface's normal. */
const WIDEST_REBOUND = 70 * DEGREE;

/** Sends the ball of a `bounce` off in any direction away from what it met, and keeps its speed. */
export function scatterBall(world: TileWorld, { ball, normalX, normalY }: GameEvent): void {
  const { vx, vy } = world.balls;
  if (!world.balls.has(ball)) return;
  const speed = lengthOf(vx[ball], vy[ball]);
  [vx[ball], vy[ball]] = [normalX * speed, normalY * speed];
  turnBall(world, ball, world.random.between(-WIDEST_REBOUND, WIDEST_REBOUND));
}
