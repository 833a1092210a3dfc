import type { World } from '../breakout/world/world.ts';
import { cos, sin } from '../math/trig.ts';

/** Turns a ball's heading clockwise, as seen on screen, and keeps its speed. */
export function turnBall({ balls: { vx, vy } }: World, ball: number, radians: number): void {
  const across = sin(radians);
  const along = cos(radians);
  const turnedX = vx[ball] * along - vy[ball] * across;
  vy[ball] = vx[ball] * across + vy[ball] * along;
  vx[ball] = turnedX;
}
