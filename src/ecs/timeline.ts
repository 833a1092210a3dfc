/** How far apart the latest snapshots are, in seconds. Those further back are further apart. */
const KEY_GAP = 0.5;
/** Snapshots are spaced out so that their cost for each step stays about the same in a huge world. */
const BYTES_A_STEP = 2000;
/** With more than this many, or this many bytes of them, an older one goes. */
const MOST_KEYS = 96;
const MOST_BYTES = 64_000_000;
/** A day at 120 Hz. It bounds the time and memory that a file of inputs can ask for. */
export const MOST_STEPS = 10_368_000;

/** What a timeline moves through time. */
export interface Playable {
  readonly world: { readonly hz: number; readonly steps: number };
  snapshot(): Uint8Array;
  restore(bytes: Uint8Array): void;
}

/** Goes to any recorded step: back to the last snapshot before it, and then on by playing the inputs again. */
export class Timeline {
  readonly #subject: Playable;
  readonly #play: (step: number) => void;
  readonly #start: number;
  #keys: { readonly step: number; readonly snapshot: Uint8Array }[];

  /** `play` steps the subject with the recorded input of a step, counted from 0. */
  constructor(subject: Playable, play: (step: number) => void) {
    this.#subject = subject;
    this.#play = play;
    this.#start = subject.world.steps;
    this.#keys = [{ step: 0, snapshot: subject.snapshot() }];
  }

  get position(): number {
    return this.#subject.world.steps - this.#start;
  }

  /**
   * Records and plays a step, in place of all that followed the present one. If a system throws, the subject goes
   * back to where it was, so that what was recorded until then can still be saved.
   */
  advance(inputs: { length: number }, record: () => void): void {
    const { position } = this;
    if (position < inputs.length) this.forgetAfter(position);
    inputs.length = position;
    record();
    try {
      this.#playNext();
    } catch (error) {
      inputs.length = position;
      this.forgetAfter(position);
      this.seek(position, position);
      throw error;
    }
  }

  forgetAfter(step: number): void {
    this.#keys = this.#keys.filter((key) => key.step <= step);
  }

  seek(step: number, length: number): void {
    if (Number.isNaN(step)) throw new RangeError('A recording cannot go to step NaN');
    const goal = Math.min(Math.max(Math.round(step), 0), length);
    const key = this.#keys.findLast((it) => it.step <= goal) ?? this.#keys[0];
    if (goal < this.position || key.step > this.position + 1) this.#subject.restore(key.snapshot);
    // A game that has ended stands still.
    for (let next = this.position; next < goal && next === this.position; next++) this.#playNext();
  }

  #playNext(): void {
    this.#play(this.position);
    const last = this.#keys[this.#keys.length - 1];
    const gap = Math.max(KEY_GAP * this.#subject.world.hz, last.snapshot.length / BYTES_A_STEP);
    if (this.position - last.step < gap) return;
    const count = this.#keys.push({ step: this.position, snapshot: this.#subject.snapshot() });
    if (count > MOST_KEYS || count * last.snapshot.length > MOST_BYTES) this.#thinKeys();
  }

  /** Drops the older key that leaves the smallest gap, so that those stay evenly spread. */
  #thinKeys(): void {
    const keys = this.#keys;
    const gapWithout = (index: number): number => keys[index + 1].step - keys[index - 1].step;
    let best = 1;
    for (let index = 2; index < keys.length * 0.7; index++) if (gapWithout(index) < gapWithout(best)) best = index;
    keys.splice(best, 1);
  }
}
