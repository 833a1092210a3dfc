import { Signal } from '../input/signal.ts';
import { COLLISION_NAMES } from '../breakout/level/names.ts';
import { clamp } from '../math/scalar.ts';
import type { Vector } from '../math/vector.ts';
import { type Experiment, hasRoomAt, type Launch, launchOf } from './experiment.ts';
import { type Recording, record } from './recording.ts';

/** The experiment, each system's recording of it, and the one playhead that they share. */
export class Lab {
  experiment: Experiment;
  /** In the order of `COLLISION_NAMES`. */
  recordings: readonly Recording[];
  /** In steps; between two of them while it plays. */
  time = 0;
  /** How many seconds the whole flight takes to show. 0 is real time. */
  duration = 4;
  /** Whether the ball glides from step to step, and a case plays as it opens. */
  isAnimated = true;
  /** Whether each picture follows its ball, close up. */
  isMagnified = false;
  /** There are new recordings. */
  readonly recorded = new Signal();
  /** The step at which playing stops. Undefined while paused. */
  #until: number | undefined;

  constructor(experiment: Experiment) {
    this.experiment = experiment;
    this.recordings = recordAll(experiment);
  }

  get steps(): number {
    return this.recordings[0].frames.length - 1;
  }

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

  /** Plays an experiment as far as its first fault, and waits there. */
  open(experiment: Experiment): void {
    this.#record(experiment);
    if (!this.isAnimated) return;
    this.#until = this.time;
    this.time = 0;
  }

  /** Runs it again with another launch, and shows at once what comes of that. */
  change(changes: Partial<Launch>): void {
    const { subject, changes: earlier } = this.experiment;
    this.#record({ subject, changes: { ...earlier, ...changes } });
  }

  /** Starts the ball at a place, or slides it along the solid that is in the way. */
  moveBall({ x, y }: Vector): void {
    const launch = launchOf(this.experiment);
    if (!launch) return;
    const places = [
      { x, y },
      { x, y: launch.y },
      { x: launch.x, y },
    ];
    const place = places.find((it) => hasRoomAt(this.experiment.subject, it));
    if (place) this.change(place);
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
    this.time += seconds * (this.duration ? this.steps / this.duration : this.experiment.subject.hz);
    if (this.time >= this.#until) this.goTo(this.#until);
  }

  #record(experiment: Experiment): void {
    this.experiment = experiment;
    this.recordings = recordAll(experiment);
    this.goTo(Math.min(...this.recordings.map(({ verdict }) => verdict.step ?? this.steps)));
    this.recorded.send();
  }
}

function recordAll(experiment: Experiment): Recording[] {
  return COLLISION_NAMES.map((system) => record(experiment, system));
}
