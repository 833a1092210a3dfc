import { type Color, rgbOf } from './color.ts';

export type Point = readonly [x: number, y: number];

/** A filled rectangle from a corner, or a line from an end. A line of no length is a dot. */
interface Span {
  readonly kind: 'box' | 'line';
  readonly x: number;
  readonly y: number;
  readonly across: number;
  readonly down: number;
}

/** A filled outline, whose corners are measured from `x` and `y`. */
interface Polygon {
  readonly kind: 'polygon';
  readonly x: number;
  readonly y: number;
  readonly corners: readonly Point[];
}

export type Shape = Span | Polygon;

/** Shapes of one colour, each grown by `radius` on every side, which rounds corners and gives lines their width. */
export interface Layer {
  readonly rgb: number;
  readonly opacity: number;
  readonly radius: number;
  readonly shapes: readonly Shape[];
}

/** A picture that has no format yet. Its layers are in order from the back. */
export interface Drawing {
  readonly title: string;
  readonly width: number;
  readonly height: number;
  /** Pixels to a unit. */
  readonly scale: number;
  readonly layers: readonly Layer[];
}

/** A drawing's size in whole pixels, with at least one each way. */
export function sizeOf({ width, height, scale }: Drawing): { width: number; height: number } {
  return { width: Math.max(Math.round(width * scale), 1), height: Math.max(Math.round(height * scale), 1) };
}

/** Shapes of a greater `depth` lie on top. Those of one depth must not rely on their order. */
export interface Paint {
  readonly depth: number;
  readonly color: Color;
  readonly opacity?: number;
}

/** Collects shapes into as few layers as it can, which is what keeps an SVG small. */
export class Sketch {
  readonly #layers = new Map<string, Layer & { depth: number; shapes: Shape[] }>();

  /** A rectangle, by its outer edges. */
  box(paint: Paint, x: number, y: number, width: number, height: number, rounding = 0): void {
    const radius = Math.min(rounding, width / 2, height / 2);
    const [across, down] = [width - 2 * radius, height - 2 * radius];
    this.#add(paint, radius, { kind: 'box', x: x + radius, y: y + radius, across, down });
  }

  line(paint: Paint, x: number, y: number, across: number, down: number, radius: number): void {
    this.#add(paint, radius, { kind: 'line', x, y, across, down });
  }

  dot(paint: Paint, x: number, y: number, radius: number): void {
    this.line(paint, x, y, 0, 0, radius);
  }

  polygon(paint: Paint, x: number, y: number, corners: readonly Point[], radius: number): void {
    this.#add(paint, radius, { kind: 'polygon', x, y, corners });
  }

  layers(): Layer[] {
    return [...this.#layers.values()].sort((one, other) => one.depth - other.depth);
  }

  #add({ depth, color, opacity = 1 }: Paint, radius: number, shape: Shape): void {
    const rgb = rgbOf(color);
    const key = `${depth} ${rgb} ${opacity} ${radius}`;
    const layer = this.#layers.get(key);
    if (layer) layer.shapes.push(shape);
    else this.#layers.set(key, { depth, rgb, opacity, radius, shapes: [shape] });
  }
}

/** Visits each stretch of equal values, but for the blank ones. */
export function forEachRun<Value>(
  values: readonly Value[],
  blank: Value,
  visit: (value: Value, from: number, length: number) => void,
): void {
  for (let from = 0, to = 1; from < values.length; to++) {
    if (values[to] === values[from]) continue;
    if (values[from] !== blank) visit(values[from], from, to - from);
    from = to;
  }
}
