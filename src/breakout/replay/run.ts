import type { Game } from '../game.ts';
import { type Input, setControls } from '../options.ts';
import { Tape } from './tape.ts';

/** How far apart the latest snapshots are, in seconds. Those further back are further apart. */
const KEY_GAP = 0.5;
/** Snapshots are spaced out so that their cost for each step stays about the same in a huge level. */
const BYTES_A_STEP = 2000;
/** With more than this many, or this many bytes of them, an older one goes. */
const MOST_KEYS = 96;
const MOST_BYTES = 64_000_000;

interface Key {
  readonly step: number;
  readonly snapshot: Uint8Array;
}

/** A game and its inputs, so that it can go to any step that it has played: for rewinding, replays and saves. */
export class Run {
  readonly game: Game;
  /** @internal */
  readonly tape: Tape;
  #keys: Key[];

  /** Takes a game that has not been stepped. From here on, step it only through the run. */
  constructor(game: Game) {
    if (game.world.steps > 0) throw new Error('A run must begin with a game that has not been stepped');
    this.game = game;
    this.tape = new Tape();
    this.#keys = [{ step: 0, snapshot: game.snapshot() }];
  }

  /** The step that the game is at. */
  get position(): number {
    return this.game.world.steps;
  }

  /** How many steps are recorded. */
  get length(): number {
    return this.tape.length;
  }

  /** Plays and records a step. Whatever was recorded after the present one is dropped. */
  step(input: Input = {}): void {
    if (this.game.status !== 'playing') return this.game.step(input);
    // The tape would hide a bad input by rounding it.
    setControls(this.game.world.input, input);
    if (this.position < this.length) {
      this.tape.length = this.position;
      this.#keys = this.#keys.filter((key) => key.step <= this.position);
    }
    this.tape.push(input);
    this.#playNext();
  }

  /** Goes back or on to a recorded step. One step on is a plain step, with its events. */
  seek(step: number): void {
    if (Number.isNaN(step)) throw new RangeError('A run cannot go to step NaN');
    const goal = Math.min(Math.max(Math.round(step), 0), this.length);
    const key = this.#keys.findLast((it) => it.step <= goal) ?? this.#keys[0];
    if (goal < this.position || key.step > this.position + 1) this.game.restore(key.snapshot);
    while (this.position < goal && this.game.status === 'playing') this.#playNext();
  }

  #playNext(): void {
    const { game } = this;
    game.step(this.tape.at(this.position));
    const last = this.#keys[this.#keys.length - 1];
    if (this.position - last.step < Math.max(KEY_GAP * game.world.hz, last.snapshot.length / BYTES_A_STEP)) return;
    const count = this.#keys.push({ step: this.position, snapshot: game.snapshot() });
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
