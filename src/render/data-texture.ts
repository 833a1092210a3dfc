import { BufferImageSource } from 'pixi.js';

/** One upload costs as much as copying this many texels, so rows that are nearer to each other go up together. */
const LONGEST_GAP = 12_000;
/** Every device with WebGL 2 takes a texture of this side, and it has room for the largest map. */
const SAFE_SIDE = 2048;

/** Lets a shader call `entryOf` on a `DataTexture`, with the number of an entry in reading order. */
export const READ_TABLE = /* glsl */ `
  vec4 entryOf(sampler2D table, highp int index) {
    highp int width = textureSize(table, 0).x;
    return texelFetch(table, ivec2(index % width, index / width), 0);
  }
`;

/** A table of four-byte values for a shader to read. Only the rows whose values change are uploaded again. */
export class DataTexture {
  readonly source: BufferImageSource;
  readonly #columns: number;
  readonly #width: number;
  readonly #texels: DataView;
  readonly #isStale: Uint8Array;

  /** A table that is too wide or too tall for some devices is laid out in rows of another length. */
  constructor(columns: number, rows: number) {
    const width = Math.max(columns, rows) > SAFE_SIDE ? SAFE_SIDE : columns;
    const height = Math.ceil((columns * rows) / width);
    const resource = new Uint8Array(width * height * 4);
    this.#columns = columns;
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
    const index = row * this.#columns + column;
    if (this.#texels.getInt32(index * 4) === (value | 0)) return;
    this.#texels.setInt32(index * 4, value);
    this.#isStale[Math.floor(index / this.#width)] = 1;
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
