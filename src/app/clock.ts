/** A longer gap between frames was a pause, and the game goes on from where it was. */
const LONGEST_FRAME = 0.25;
/** Displays tick a little early and late, and a cap of 60 must not skip a frame of a 60 Hz one for that. */
const JITTER = 0.002;

/** Turns the times of frames into steps. */
export class Clock {
  /** The real time since the last frame that was taken, in seconds. */
  elapsed = 0;
  readonly #hz: number | undefined;
  readonly #leastGap: number;
  #last: number | undefined;
  #due = 0;
  #owed = 0;

  /** Without `hz`, each frame is one step as long as the frame. */
  constructor(hz?: number, maxFps?: number) {
    this.#hz = hz;
    this.#leastGap = maxFps ? 1 / maxFps : 0;
  }

  /** How far the present is from the last step toward the next, 0 to 1. */
  get share(): number {
    return this.#hz ? this.#owed : 1;
  }

  /** Takes a frame at this time, in seconds, unless it comes too soon for the cap. */
  takeFrame(now: number): boolean {
    if (now < this.#due - JITTER) return false;
    // A frame that is a little late keeps the beat, so that the cap is met on average. One that is very late starts anew.
    this.#due = (now - this.#due > this.#leastGap ? now : this.#due) + this.#leastGap;
    this.elapsed = Math.min(Math.max(now - (this.#last ?? now), 0), LONGEST_FRAME);
    this.#last = now;
    return true;
  }

  /** How many steps fall due in so much game time. */
  stepsIn(seconds: number): number {
    if (!this.#hz) return seconds > 0 ? 1 : 0;
    this.#owed += seconds * this.#hz;
    const steps = Math.floor(this.#owed + 1e-6);
    this.#owed = Math.max(this.#owed - steps, 0);
    return steps;
  }
}
