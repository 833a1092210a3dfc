import { resized } from '../../ecs/component.ts';
import { MOST_STEPS } from '../../ecs/timeline.ts';
import type { Input } from '../options.ts';

/** Moves and targets are recorded in steps of one over this. */
const GRAIN = 64;
/** Far beyond the widest field, and small enough that a step's input fits one integer. */
const MOST_GRAINS = 1_000_000;
const [BOOST, FIRE, TARGET, VALUE_SHIFT] = [1, 2, 4, 3];

/** A game's inputs, one integer a step. */
export class Tape {
  length = 0;
  #codes = new Int32Array(1024);
  readonly #input: { -readonly [Key in keyof Input]: Input[Key] } = {};

  /** Adds an input, rounded to the tape's grain: play what `at` gives, so that the game and its replay agree. */
  push({ move = 0, target, fire, boost }: Input): void {
    const grains = Math.min(Math.max(Math.round((target ?? move) * GRAIN), -MOST_GRAINS), MOST_GRAINS);
    this.#append(
      (grains << VALUE_SHIFT) | (target === undefined ? 0 : TARGET) | (fire ? FIRE : 0) | (boost ? BOOST : 0),
      1,
    );
  }

  /** The input of a step, counted from 0. The object is reused. */
  at(step: number): Input {
    const code = this.#codes[step];
    const value = (code >> VALUE_SHIFT) / GRAIN;
    const input = this.#input;
    input.move = code & TARGET ? 0 : value;
    input.target = code & TARGET ? value : undefined;
    input.fire = (code & FIRE) !== 0;
    input.boost = (code & BOOST) !== 0;
    return input;
  }

  /**
   * The first `steps` as runs of equal ones, apart by spaces. A run is its length, then `m` and a move or `t` and the change from the
   * last target, both in 64ths, then `f` for fire and `b` for boost: `120 1f 30m-64 2t700b`.
   */
  toText(steps: number): string {
    const runs: string[] = [];
    let lastTarget = 0;
    for (let start = 0, end = 0; start < steps; start = end) {
      const code = this.#codes[start];
      while (end < steps && this.#codes[end] === code) end++;
      const value = code >> VALUE_SHIFT;
      const steering = code & TARGET ? `t${value - lastTarget}` : value === 0 ? '' : `m${value}`;
      if (code & TARGET) lastTarget = value;
      runs.push(`${end - start}${steering}${code & FIRE ? 'f' : ''}${code & BOOST ? 'b' : ''}`);
    }
    return runs.join(' ');
  }

  /** Adds the steps of a text from `toText`. Throws on any other. */
  read(text: string): void {
    const run = /([1-9]\d{0,8})(?:([mt])(-?\d{1,8}))?(f?)(b?)(?: |$)/y;
    let lastTarget = 0;
    while (run.lastIndex < text.length) {
      const [, count, kind, digits = '0', fire, boost] = run.exec(text) ?? [];
      const value = Number(digits) + (kind === 't' ? lastTarget : 0);
      if (!count || Math.abs(value) > (kind === 't' ? MOST_GRAINS : GRAIN)) {
        throw new RangeError(`its inputs cannot be read after step ${this.length}`);
      }
      if (this.length + Number(count) > MOST_STEPS) throw new RangeError(`it is longer than ${MOST_STEPS} steps`);
      if (kind === 't') lastTarget = value;
      this.#append(
        (value << VALUE_SHIFT) | (kind === 't' ? TARGET : 0) | (fire ? FIRE : 0) | (boost ? BOOST : 0),
        Number(count),
      );
    }
  }

  #append(code: number, count: number): void {
    if (this.length + count > this.#codes.length) this.#codes = resized(this.#codes, (this.length + count) * 2);
    this.#codes.fill(code, this.length, this.length + count);
    this.length += count;
  }
}
