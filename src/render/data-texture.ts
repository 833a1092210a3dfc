import { BufferImageSource } from 'pixi.js';

/** One upload costs as much as copying this many texels, so rows that are nearer to each other go up together. */
const LONGEST_GAP = 12_000;

/** A table of four-byte values for a shader to read. Only the rows whose values change are uploaded again. */
export class DataTexture {
  readonly source: BufferImageSource;
  readonly #width: number;
  readonly #texels: DataView;
  readonly #isStale: Uint8Array;

  constructor(width: number, height: number) {
    const resource = new Uint8Array(width * height * 4);
    this.#width = width;
    this.#texels = new DataView(resource.buffer);
    this.#isStale = new Uint8Array(height);
    this.source = new BufferImageSource({
      resource,
      width,
      height,
      format: 'rgba8unorm',
      alphaMode: 'no-premultiply-alpha',
      scaleMode: 'nearest',
    });
  }

  /** `value` is `0xrrggbbaa`. */
  set(column: number, row: number, value: number): void {
    const at = (row * this.#width + column) * 4;
    if (this.#texels.getInt32(at) === (value | 0)) return;
    this.#texels.setInt32(at, value);
    this.#isStale[row] = 1;
  }

  upload(): void {
    const isStale = this.#isStale;
    const gap = Math.ceil(LONGEST_GAP / this.#width);
    for (let first = isStale.indexOf(1); first >= 0; first = isStale.indexOf(1)) {
      let last = first;
      while (isStale.lastIndexOf(1, last + gap) > last) last = isStale.lastIndexOf(1, last + gap);
      isStale.fill(0, first, last + 1);
      this.source.update(first * this.#width, (last + 1) * this.#width);
    }
  }
}
