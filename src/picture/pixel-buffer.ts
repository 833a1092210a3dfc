import { clamp } from '../math/scalar.ts';
import type { Rectangle, Vector } from '../math/vector.ts';
import { type Color, rgbOf } from './color.ts';
import { CHARACTER_WIDTH, GLYPH_HEIGHT, isInked, LINE_HEIGHT } from './pixel-font.ts';
import { circleRows, type Rows, rectangleRows, triangleRows } from './pixel-shapes.ts';

/**
 * What drawing does to a pixel. `normal` replaces it, alpha and all; `mask` replaces it with what is fully opaque,
 * and skips the rest; `alpha` blends over it.
 */
export type PixelMode = 'normal' | 'mask' | 'alpha';

/** A picture as bytes: red, green, blue and alpha, row by row. A `PixelBuffer` is one, and so is an `ImageData`. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;
}

/** How a `PixelBuffer` draws a rectangle, a circle or a triangle. */
export interface PixelShapeOptions {
  /** 0 to 1; opaque by default. */
  readonly alpha?: number;
  /** Draws the shape's outermost pixels alone. */
  readonly outline?: boolean;
}

/** How a `PixelBuffer` draws another picture. */
export interface PixelSpriteOptions {
  /** The pixels to take. By default, all. */
  readonly part?: Rectangle;
  readonly scale?: number;
  readonly flipX?: boolean;
  readonly flipY?: boolean;
}

const LONGEST_SIDE = 16_384;

/** A picture to draw on pixel by pixel, with or without a browser. Places are rounded down; what is outside is cut off. */
export class PixelBuffer implements Pixels {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and alpha, row by row, not premultiplied. */
  readonly data: Uint8ClampedArray<ArrayBuffer>;
  /** How all but `clear` draw. `normal` at first. */
  mode: PixelMode = 'normal';
  readonly #view: DataView;

  /** It starts transparent. */
  constructor(width: number, height: number) {
    if (![width, height].every((side) => Number.isInteger(side) && side > 0 && side <= LONGEST_SIDE)) {
      throw new RangeError(
        `A pixel buffer's sides are whole numbers from 1 to ${LONGEST_SIDE}, not ${width} by ${height}`,
      );
    }
    this.width = width;
    this.height = height;
    this.data = new Uint8ClampedArray(width * height * 4);
    this.#view = new DataView(this.data.buffer);
  }

  /** A pixel's colour as `0xrrggbb`; 0 outside. */
  colorAt(x: number, y: number): number {
    return this.#contains(x, y) ? this.#view.getUint32(this.#offsetOf(x, y)) >>> 8 : 0;
  }

  /** A pixel's alpha, 0 to 1; 0 outside. */
  alphaAt(x: number, y: number): number {
    return this.#contains(x, y) ? this.data[this.#offsetOf(x, y) + 3] / 255 : 0;
  }

  /** Makes every pixel one colour, or with none, transparent. */
  clear(color?: Color): void {
    this.#view.setInt32(0, color === undefined ? 0 : inkOf(color, 1));
    const words = new Uint32Array(this.data.buffer);
    words.fill(words[0]);
  }

  /** Draws one pixel. */
  pixel(x: number, y: number, color: Color, alpha: number = 1): void {
    if (this.#contains(x, y)) this.#put(this.#offsetOf(x, y), inkOf(color, alpha));
  }

  /** Draws a line one pixel thick, with both its ends. */
  line(from: Vector, to: Vector, color: Color, { alpha = 1 }: Pick<PixelShapeOptions, 'alpha'> = {}): void {
    const ends = [from, to].map(floored);
    const isSteep = Math.abs(ends[1].y - ends[0].y) > Math.abs(ends[1].x - ends[0].x);
    const [along, aside] = isSteep ? (['y', 'x'] as const) : (['x', 'y'] as const);
    const [start, end] = ends.sort((one, other) => one[along] - other[along]);
    const slope = (end[aside] - start[aside]) / (end[along] - start[along] || 1);
    const last = Math.min(end[along], (isSteep ? this.height : this.width) - 1);
    for (let at = Math.max(start[along], 0); at <= last; at++) {
      const beside = Math.round(start[aside] + (at - start[along]) * slope);
      this.pixel(isSteep ? beside : at, isSteep ? at : beside, color, alpha);
    }
  }

  /** Draws a rectangle, filled or as an outline. */
  rectangle(area: Rectangle, color: Color, options?: PixelShapeOptions): void {
    this.#shape(rectangleRows(floored(area), Math.floor(area.width), Math.floor(area.height)), color, options);
  }

  /** Draws a circle that reaches `radius` pixels from the one at its centre, filled or as an outline. */
  circle(centre: Vector, radius: number, color: Color, options?: PixelShapeOptions): void {
    this.#shape(circleRows(floored(centre), Math.floor(radius)), color, options);
  }

  /** Draws a triangle, filled or as an outline. */
  triangle(corners: readonly [Vector, Vector, Vector], color: Color, options?: PixelShapeOptions): void {
    this.#shape(triangleRows(corners.map(floored)), color, options);
  }

  /** Draws ASCII text from its top left corner. A character takes 6 by 9 pixels, times `scale`; `\n` starts a line. */
  text(text: string, x: number, y: number, color: Color, { scale = 1, alpha = 1 } = {}): void {
    const ink = inkOf(color, alpha);
    text.split('\n').forEach((line, row) => {
      Array.from(line).forEach((character, column) => {
        const [left, top] = [x + column * CHARACTER_WIDTH * scale, y + row * LINE_HEIGHT * scale];
        this.#stamp({ x: left, y: top, width: CHARACTER_WIDTH, height: GLYPH_HEIGHT }, scale, (across, down) =>
          isInked(character, across, down) ? ink : undefined,
        );
      });
    });
  }

  /** Draws another picture from its top left corner. Use the `mask` or `alpha` mode to see through it. */
  sprite(source: Pixels, x: number, y: number, { part, scale = 1, flipX, flipY }: PixelSpriteOptions = {}): void {
    const { x: left, y: top } = floored(part ?? { x: 0, y: 0 });
    const [width, height] = [(part ?? source).width, (part ?? source).height].map(Math.floor);
    if (!(left >= 0 && top >= 0 && left + width <= source.width && top + height <= source.height)) {
      throw new RangeError(
        `A picture of ${source.width} by ${source.height} has no ${width} by ${height} at ${left}, ${top}`,
      );
    }
    const bytes = source.data === this.data ? this.data.slice() : source.data;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#stamp({ x, y, width, height }, scale, (across, down) => {
      const column = left + (flipX ? width - 1 - across : across);
      const row = top + (flipY ? height - 1 - down : down);
      return view.getInt32((row * source.width + column) * 4);
    });
  }

  #contains(x: number, y: number): boolean {
    return x >= 0 && y >= 0 && x < this.width && y < this.height;
  }

  #offsetOf(x: number, y: number): number {
    return ((y | 0) * this.width + (x | 0)) * 4;
  }

  /** Draws each pixel once, so that a shape blends evenly. */
  #shape(rows: Rows, color: Color, { alpha = 1, outline }: PixelShapeOptions = {}): void {
    const ink = inkOf(color, alpha);
    for (let y = Math.max(rows.top, 0); y <= Math.min(rows.bottom, this.height - 1); y++) {
      const [left, right] = rows.spanAt(y);
      const hasInside = outline && y > rows.top && y < rows.bottom;
      const [above, below] = hasInside ? [rows.spanAt(y - 1), rows.spanAt(y + 1)] : [];
      const insideFrom = above && below ? Math.max(left + 1, above[0], below[0]) : right + 1;
      const insideTo = above && below ? Math.min(right - 1, above[1], below[1]) : right;
      for (let x = Math.max(left, 0); x <= Math.min(right, this.width - 1); x++) {
        if (x < insideFrom || x > insideTo) this.#put(this.#offsetOf(x, y), ink);
      }
    }
  }

  /** Draws a picture of the area's size, `scale` times as large, asking for each of its pixels. */
  #stamp(area: Rectangle, scale: number, inkAt: (across: number, down: number) => number | undefined): void {
    const { x: left, y: top } = floored(area);
    const right = Math.min(left + Math.floor(area.width * scale), this.width);
    const bottom = Math.min(top + Math.floor(area.height * scale), this.height);
    for (let y = Math.max(top, 0); y < bottom; y++) {
      for (let x = Math.max(left, 0); x < right; x++) {
        const ink = inkAt(Math.floor((x - left) / scale), Math.floor((y - top) / scale));
        if (ink !== undefined) this.#put(this.#offsetOf(x, y), ink);
      }
    }
  }

  #put(offset: number, ink: number): void {
    const cover = ink & 255;
    if (cover === 255 || this.mode === 'normal') this.#view.setInt32(offset, ink);
    else if (cover > 0 && this.mode === 'alpha') this.#blend(offset, ink);
  }

  #blend(offset: number, ink: number): void {
    const { data } = this;
    const front = ink & 255;
    const back = data[offset + 3] * (1 - front / 255);
    for (let channel = 0; channel < 3; channel++) {
      const value = (ink >>> (24 - channel * 8)) & 255;
      data[offset + channel] = (value * front + data[offset + channel] * back) / (front + back);
    }
    data[offset + 3] = front + back;
  }
}

/** `0xrrggbbaa`. */
function inkOf(color: Color, alpha: number): number {
  return (rgbOf(color) << 8) | (alpha === 1 ? 255 : Math.round(clamp(alpha, 0, 1) * 255));
}

function floored({ x, y }: Vector): Vector {
  return { x: Math.floor(x), y: Math.floor(y) };
}
