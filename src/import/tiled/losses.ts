import { counted } from '../../text/words.ts';
import type { Part } from './part.ts';

const MOST_PLACES = 5;

/** Counts what a map loses for one reason, so that one warning says how many, and where. */
export class Losses {
  readonly #noun: string;
  readonly #reason: string;
  readonly #places = new Set<string>();
  #first: Part | undefined;
  #count = 0;
  #hasMorePlaces = false;

  constructor(noun: string, reason: string) {
    this.#noun = noun;
    this.#reason = reason;
  }

  /** The place is in cells, as Tiled counts them. */
  add(part: Part, column: number, row: number): void {
    this.#first ??= part;
    this.#count++;
    if (this.#hasMorePlaces) return;
    const place = `(${Math.floor(column)}, ${Math.floor(row)})`;
    if (this.#places.size < MOST_PLACES) this.#places.add(place);
    else this.#hasMorePlaces = !this.#places.has(place);
  }

  warn(): void {
    const lost = `${counted(this.#count, this.#noun)} ${this.#count === 1 ? 'is' : 'are'} lost`;
    const places = [...this.#places].join(', ') + (this.#hasMorePlaces ? ' and more' : '');
    this.#first?.warn(`${lost}, at column and row ${places}: ${this.#reason}`);
  }
}
