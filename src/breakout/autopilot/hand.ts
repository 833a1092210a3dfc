import { clamp } from '../../math/scalar.ts';

/** A quick hand on a mouse, in world units a second. */
export const HAND_SPEED = 55;
/** About how long it takes to get up to speed, and to settle on its goal, in seconds. */
const PICK_UP = 0.03;
const SETTLE = 0.1;

/** Moves as a hand does: it gathers speed and eases to a stop, unless that would make it late. */
export class Hand {
  #speed = 0;

  /** How far it goes in one step, toward a goal that is `gap` away and must be reached in `timeLeft`. */
  stride(gap: number, timeLeft: number, dt: number): number {
    const easy = clamp(gap / Math.max(SETTLE, dt), -HAND_SPEED, HAND_SPEED);
    this.#speed += (easy - this.#speed) * Math.min(dt / PICK_UP, 1);
    // Two steps early, since the bat must stand still to aim.
    const needed = gap / Math.max(timeLeft - 2 * dt, dt);
    const isLate = Math.abs(needed) > HAND_SPEED || timeLeft < SETTLE;
    const speed = isLate ? needed : this.#speed;
    if (isLate) this.#speed = clamp(needed, -HAND_SPEED, HAND_SPEED);
    return speed * dt;
  }
}
