import { ARRAY_TYPES, type Column, resized } from './component.ts';

/** A column's type is stored as its index here. */
const COLUMN_TYPES = [ARRAY_TYPES.f64, ARRAY_TYPES.i32, ARRAY_TYPES.u8];

// Columns are copied as they lie in memory: every engine that Brickyard runs on is little-endian.

export class ByteWriter {
  #bytes = new Uint8Array(4096);
  #length = 0;
  readonly #encoder = new TextEncoder();

  count(value: number): void {
    this.#makeRoom(4);
    for (let shift = 0; shift < 32; shift += 8) this.#bytes[this.#length++] = value >>> shift;
  }

  column(values: Column): void {
    this.#makeRoom(1);
    this.#bytes[this.#length++] = COLUMN_TYPES.findIndex((type) => values instanceof type);
    this.count(values.length);
    this.raw(new Uint8Array(values.buffer, values.byteOffset, values.byteLength));
  }

  text(value: string): void {
    this.column(this.#encoder.encode(value));
  }

  list<Item>(items: readonly Item[], write: (item: Item) => void): void {
    this.count(items.length);
    for (const item of items) write(item);
  }

  raw(bytes: Uint8Array): void {
    this.#makeRoom(bytes.length);
    this.#bytes.set(bytes, this.#length);
    this.#length += bytes.length;
  }

  toBytes(): Uint8Array {
    return this.#bytes.slice(0, this.#length);
  }

  #makeRoom(more: number): void {
    if (this.#length + more > this.#bytes.length) this.#bytes = resized(this.#bytes, (this.#length + more) * 2);
  }
}

export class ByteReader {
  readonly #bytes: Uint8Array;
  #offset = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  count(): number {
    return new Uint32Array(this.#take(4))[0];
  }

  column(): Column {
    const type = COLUMN_TYPES.at(new Uint8Array(this.#take(1))[0]);
    if (!type) throw new Error('The snapshot is damaged: it names an unknown type');
    return new type(this.#take(this.count() * type.BYTES_PER_ELEMENT));
  }

  text(): string {
    return new TextDecoder().decode(this.column());
  }

  list<Item>(read: () => Item): Item[] {
    const items: Item[] = [];
    for (let left = this.count(); left > 0; left--) items.push(read());
    return items;
  }

  #take(length: number): ArrayBuffer {
    const start = this.#offset;
    this.#offset += length;
    if (this.#offset > this.#bytes.length) throw new Error('The snapshot is damaged: it ends too soon');
    // A copy, because a Node Buffer's slice would share a larger, unaligned block.
    return new Uint8Array(this.#bytes.subarray(start, this.#offset)).buffer;
  }
}
