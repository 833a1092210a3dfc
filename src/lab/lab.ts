import { COLLISION_NAMES } from '../breakout/level/names.ts';
import type { Vector } from '../math/vector.ts';
import { type Experiment, hasRoomAt, type Launch, launchOf } from './experiment.ts';
import { Playhead } from './playhead.ts';
import { type Recording, record } from './recording.ts';

/** The experiment, each system's recording of it, and the one playhead that they share. */
export class Lab extends Playhead {
  experiment: Experiment;
  /** In the order of `COLLISION_NAMES`. */
  recordings: readonly Recording[];
  /** Whether each picture follows its ball, close up. */
  isMagnified = false;

  constructor(experiment: Experiment) {
    super();
    this.experiment = experiment;
    this.recordings = recordAll(experiment);
  }

  get steps(): number {
    return this.recordings[0].frames.length - 1;
  }

  get hz(): number {
    return this.experiment.subject.hz;
  }

  /** Plays an experiment as far as its first fault, and waits there. */
  open(experiment: Experiment): void {
    this.#record(experiment, true);
  }

  /** Runs it again with another launch, and shows at once what comes of that. */
  change(changes: Partial<Launch>): void {
    const { subject, changes: earlier } = this.experiment;
    this.#record({ subject, changes: { ...earlier, ...changes } }, false);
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

  #record(experiment: Experiment, plays: boolean): void {
    this.experiment = experiment;
    this.recordings = recordAll(experiment);
    this.showFirstFault(plays);
  }
}

function recordAll(experiment: Experiment): Recording[] {
  return COLLISION_NAMES.map((system) => record(experiment, system));
}
