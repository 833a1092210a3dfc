/** Reads bytes as a run of bits, lowest first. It throws at either end. */
export class Bits {
  /** The place, in bits. */
  at = 0;
  readonly #bytes: Uint8Array;
  #floor = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  read(count: number): number {
    this.at += count;
    return this.#peek(this.at - count, count);
  }

  /** So many whole bytes. */
  take(length: number): Uint8Array {
    const start = this.at / 8;
    this.at += 8 * length;
    ensure(start + length <= this.#bytes.length);
    return this.#bytes.subarray(start, start + length);
  }

  /** Goes to the last bit that is set, from where `readBack` reads down to the present place. */
  turnBack(): void {
    const last = this.#bytes[this.#bytes.length - 1];
    ensure(last > 0);
    this.#floor = this.at;
    this.at = 8 * (this.#bytes.length - 1) + highestBit(last);
  }

  readBack(count: number): number {
    this.at -= count;
    return this.#peek(this.at, count);
  }

  #peek(start: number, count: number): number {
    ensure(count <= 32 && start >= this.#floor && start + count <= 8 * this.#bytes.length);
    let value = 0;
    for (let at = start + count - 1; at >= start; at--) value = 2 * value + ((this.#bytes[at >> 3] >> (at & 7)) & 1);
    return value;
  }
}

export function highestBit(value: number): number {
  return 31 - Math.clz32(value);
}

export function ensure(holds: boolean): void {
  if (!holds) throw new Error('damaged data');
}
