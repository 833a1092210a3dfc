import { ARRAY_TYPES, type Column } from './component.ts';

/** A column's type is stored as its index here. */
const COLUMN_TYPES = [ARRAY_TYPES.f64, ARRAY_TYPES.i32, ARRAY_TYPES.u8];

// Columns are copied as they lie in memory: every engine that Brickyard runs on is little-endian.

export class ByteWriter {
  readonly #parts: Uint8Array[] = [];

  count(value: number): void {
    this.raw(new Uint8Array(Uint32Array.of(value).buffer));
  }

  column(values: Column): void {
    this.raw(Uint8Array.of(COLUMN_TYPES.findIndex((type) => values instanceof type)));
    this.count(values.length);
    this.raw(new Uint8Array(values.buffer, values.byteOffset, values.byteLength));
  }

  text(value: string): void {
    this.column(new TextEncoder().encode(value));
  }

  list<Item>(items: readonly Item[], write: (item: Item) => void): void {
    this.count(items.length);
    for (const item of items) write(item);
  }

  raw(bytes: Uint8Array): void {
    this.#parts.push(bytes);
  }

  toBytes(): Uint8Array {
    const bytes = new Uint8Array(this.#parts.reduce((sum, part) => sum + part.length, 0));
    let offset = 0;
    for (const part of this.#parts) {
      bytes.set(part, offset);
      offset += part.length;
    }
    return bytes;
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
