import { scramble } from './hash.ts';

const WORD = 0x1_0000_0000;
const GOLDEN_RATIO = 0x9e3779b9;

/** Seeded random numbers, the same on every engine: a Weyl sequence, scrambled. */
export class Random {
  /**
   * All that decides the numbers to come: a key and a counter.
   * @internal
   */
  readonly state = new Uint32Array(2);

  /** `seed` is a whole number from 0 to `Number.MAX_SAFE_INTEGER`. */
  constructor(seed: number) {
    this.state[0] = scramble(seed % WORD);
    this.state[1] = scramble(Math.floor(seed / WORD));
  }

  /** A number from 0 up to, and never reaching, 1. */
  next(): number {
    this.state[1] += GOLDEN_RATIO;
    return scramble(scramble(this.state[1]) ^ this.state[0]) / WORD;
  }

  /** A number from `low` up to `high`. */
  between(low: number, high: number): number {
    return low + (high - low) * this.next();
  }

  /** True with the given probability, 0 to 1. */
  chance(probability: number): boolean {
    return this.next() < probability;
  }

  /** One of `items`, each as likely as the next. */
  pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.next() * items.length)];
  }
}
