import type { Run } from '../breakout/replay/run.ts';

/** Time runs back this many times as fast as it runs on. */
const STEPS_BACK = 2;

/** Runs a game backwards, for as long as its meter lasts. */
export class Rewind {
  /** The seconds of play that can be taken back. */
  left: number;
  readonly capacity: number;
  readonly #run: Run;

  constructor(run: Run, left = Number.POSITIVE_INFINITY, capacity = run.game.options.tuning.rewindTime) {
    this.#run = run;
    this.capacity = capacity;
    this.left = Math.min(left, capacity);
  }

  get canGoBack(): boolean {
    return this.#run.position > 0 && this.left >= STEPS_BACK * this.#run.game.world.dt;
  }

  goBack(): void {
    const run = this.#run;
    const steps = Math.min(STEPS_BACK, run.position);
    run.seek(run.position - steps);
    this.left -= steps * run.game.world.dt;
  }

  /** Call it for each step that is played forwards. Waiting to serve earns nothing. */
  refill(): void {
    const { world } = this.#run.game;
    if (world.isServing) return;
    this.left = Math.min(this.left + world.tuning.rewindRefill * world.dt, this.capacity);
  }
}
