import { type Projection, fromPixels, pixelBounds, toPixels } from './projection.ts';
import { clamp } from './scalar.ts';
import { sin } from './trig.ts';
import type { Rectangle, Vector } from './vector.ts';

/**
 * How a camera follows its target. `simple` keeps it in the centre; `lazy` drifts after it; `edge` moves only when
 * it nears an edge of the view; `screens` jumps a whole view at a time.
 */
export type FollowMode = 'simple' | 'lazy' | 'edge' | 'screens';

/** How quickly a lazy camera closes in, per second. */
const LAZY_RATE = 4;
/** How near to an edge, as a share of the view, a target makes an `edge` camera move. */
const EDGE_MARGIN = 0.2;
const SHAKE_SECONDS = 0.35;

/** Where a camera's centre goes along one axis, in pixels. `size` is the view's, and `start` the first screen's. */
const FOLLOW: Record<FollowMode, (at: number, target: number, size: number, start: number, seconds: number) => number> =
  {
    simple: (_at, target) => target,
    lazy: (at, target, _size, _start, seconds) => target + (at - target) / (1 + LAZY_RATE * seconds),
    edge: (at, target, size) => clamp(at, target - size * (0.5 - EDGE_MARGIN), target + size * (0.5 - EDGE_MARGIN)),
    screens: (_at, target, size, start) => start + (Math.floor((target - start) / size) + 0.5) * size,
  };

/** The one transform from the world to a rectangle of the screen, and back. */
export class Camera {
  projection: Projection;
  /** The part of the screen that it fills, in logical pixels. */
  viewport: Rectangle;
  /** The point of the world that is in the middle of the viewport. */
  x: number;
  y: number;
  zoom = 1;
  /** The least and the most that `zoomAbout` goes to. */
  zoomRange: readonly [number, number] = [1 / 8, 8];
  /** The part of the world that the view stays within. */
  bounds: Rectangle | undefined;
  #following: { target: Vector; mode: FollowMode } | undefined;
  #shake = { size: 0, left: 0 };

  /** It starts with the world's origin at the viewport's top left. */
  constructor(projection: Projection, viewport: Rectangle) {
    this.projection = projection;
    this.viewport = viewport;
    const centre = fromPixels(projection, { x: viewport.width / 2, y: viewport.height / 2 });
    this.x = centre.x;
    this.y = centre.y;
  }

  /** Where a point of the world is on the screen, in logical pixels. */
  toScreen({ x, y }: Vector): Vector {
    const { viewport, zoom } = this;
    const offset = toPixels(this.projection, { x: x - this.x, y: y - this.y });
    return {
      x: viewport.x + viewport.width / 2 + offset.x * zoom,
      y: viewport.y + viewport.height / 2 + offset.y * zoom,
    };
  }

  /** The point of the world that is under a logical pixel. */
  toWorld({ x, y }: Vector): Vector {
    const { viewport, zoom } = this;
    const offset = fromPixels(this.projection, {
      x: (x - viewport.x - viewport.width / 2) / zoom,
      y: (y - viewport.y - viewport.height / 2) / zoom,
    });
    return { x: this.x + offset.x, y: this.y + offset.y };
  }

  /** Drags the picture by so many logical pixels. */
  pan(x: number, y: number): void {
    const centre = toPixels(this.projection, this);
    this.#centreOn(centre.x - x / this.zoom, centre.y - y / this.zoom);
  }

  /** Zooms by a factor, and keeps what is under a logical pixel there. */
  zoomAbout(pixel: Vector, factor: number): void {
    const pinned = this.toWorld(pixel);
    this.zoom = clamp(this.zoom * factor, ...this.zoomRange);
    const moved = this.toScreen(pinned);
    this.pan(pixel.x - moved.x, pixel.y - moved.y);
  }

  /** Centres on a part of the world, as large as it fits. */
  fit(area: Rectangle): void {
    const { width, height } = pixelBounds(this.projection, area);
    this.zoom = Math.min(this.viewport.width / width, this.viewport.height / height);
    this.x = area.x + area.width / 2;
    this.y = area.y + area.height / 2;
  }

  /** Follows a point, which is read again at each `update`. With no target it stops. */
  follow(target?: Vector, mode: FollowMode = 'simple'): void {
    if (!Object.hasOwn(FOLLOW, mode)) {
      throw new RangeError(`A camera follows in one of the modes ${Object.keys(FOLLOW).join(', ')}, not "${mode}"`);
    }
    this.#following = target && { target, mode };
  }

  /** Shakes the picture by up to so many logical pixels, dying away. `toScreen` and `toWorld` hold still. */
  shake(size: number): void {
    const { size: old, left } = this.#shake;
    if (size >= (old * left) / SHAKE_SECONDS) this.#shake = { size, left: SHAKE_SECONDS };
  }

  /**
   * How far the shake moves the picture just now.
   * @internal
   */
  get tremor(): Vector {
    const { size, left } = this.#shake;
    const reach = (size * left * left) / (SHAKE_SECONDS * SHAKE_SECONDS);
    return { x: reach * sin(left * 83), y: reach * sin(left * 107) };
  }

  /** Lets time pass. An app calls it once a frame for each of its cameras. */
  update(seconds: number): void {
    this.#shake.left = Math.max(this.#shake.left - seconds, 0);
    if (!this.#following && !this.bounds) return;
    let { x, y } = toPixels(this.projection, this);
    if (this.#following) {
      const move = FOLLOW[this.#following.mode];
      const target = toPixels(this.projection, this.#following.target);
      const start = this.bounds ? pixelBounds(this.projection, this.bounds) : { x: 0, y: 0 };
      x = move(x, target.x, this.viewport.width / this.zoom, start.x, seconds);
      y = move(y, target.y, this.viewport.height / this.zoom, start.y, seconds);
    }
    this.#centreOn(x, y);
  }

  #centreOn(x: number, y: number): void {
    const box = this.bounds && pixelBounds(this.projection, this.bounds);
    const centre = fromPixels(this.projection, {
      x: box ? keepWithin(x, this.viewport.width / this.zoom, box.x, box.width) : x,
      y: box ? keepWithin(y, this.viewport.height / this.zoom, box.y, box.height) : y,
    });
    this.x = centre.x;
    this.y = centre.y;
  }
}

/** A view that is larger than its bounds is centred on them. */
function keepWithin(centre: number, view: number, start: number, length: number): number {
  return view >= length ? start + length / 2 : clamp(centre, start + view / 2, start + length - view / 2);
}
