import { Signal } from '../input/signal.ts';
import { clamp } from '../math/scalar.ts';
import type { Verdict } from './recording.ts';

/** The moment that is on show, of some recordings that are equally long. */
export abstract class Playhead {
  abstract readonly recordings: readonly { readonly verdict: Verdict }[];
  /** In steps; between two of them while it plays. */
  time = 0;
  /** How many seconds the whole flight takes to show. 0 is real time. */
  duration = 4;
  /** Whether things glide from step to step, and a case plays as it opens. */
  isAnimated = true;
  /** There are new recordings. */
  readonly recorded = new Signal();
  /** The step at which playing stops. Undefined while paused. */
  #until: number | undefined;

  abstract get steps(): number;
  abstract get hz(): number;

  /** The playhead, as it is to be drawn. */
  get shownTime(): number {
    return this.isAnimated ? this.time : Math.floor(this.time);
  }

  /** The step that is under way, or has just ended. */
  get step(): number {
    return Math.ceil(this.shownTime);
  }

  get isPlaying(): boolean {
    return this.#until !== undefined;
  }

  /** Pauses at the end of a step. */
  goTo(step: number): void {
    this.time = clamp(step, 0, this.steps);
    this.#until = undefined;
  }

  stepBy(steps: 1 | -1): void {
    this.goTo((steps > 0 ? Math.floor(this.time) : this.step) + steps);
  }

  playOrPause(): void {
    if (this.isPlaying) return this.goTo(this.step);
    if (this.time === this.steps) this.time = 0;
    this.#until = this.steps;
  }

  advance(seconds: number): void {
    if (this.#until === undefined) return;
    this.time += seconds * (this.duration ? this.steps / this.duration : this.hz);
    if (this.time >= this.#until) this.goTo(this.#until);
  }

  /** Goes to the first fault of new recordings, or else to their end. It may play its way there. */
  protected showFirstFault(plays: boolean): void {
    this.goTo(Math.min(...this.recordings.map(({ verdict }) => verdict.step ?? this.steps)));
    this.recorded.send();
    if (!plays || !this.isAnimated) return;
    this.#until = this.time;
    this.time = 0;
  }
}
