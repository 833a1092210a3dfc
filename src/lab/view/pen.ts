import type { App } from '../../app/app.ts';
import type { Camera } from '../../math/camera.ts';
import { clamp } from '../../math/scalar.ts';
import { type Rectangle, type Vector, vectors } from '../../math/vector.ts';
import { PALETTE } from '../../picture/palette.ts';
import { createPen } from '../../render/shapes.ts';
import { Sheet, type Sprite } from '../../render/sheet.ts';
import { type Paint, SpriteBatch } from '../../render/sprite-batch.ts';

const { add, scale, fromAngle } = vectors;
const RIM = { tint: PALETTE.night };
const DASHES = 12;
const ARC_PIECES = 16;
/** Of a nib's cell, in pixels. */
const SIDE = 128;

/** A disc, a ring and a band, each half as wide as its cell: the clear margin gives them smooth edges. */
function drawNibs(): Sheet {
  const canvas = createPen(4 * SIDE, SIDE);
  canvas.arc(SIDE / 2, SIDE / 2, SIDE / 4, 0, 2 * Math.PI);
  canvas.fill();
  canvas.beginPath();
  canvas.lineWidth = SIDE / 40;
  canvas.arc(1.5 * SIDE, SIDE / 2, (SIDE / 2 - canvas.lineWidth) / 2, 0, 2 * Math.PI);
  canvas.stroke();
  canvas.fillRect(2 * SIDE, SIDE / 4, 2 * SIDE, SIDE / 2);
  return new Sheet(canvas.canvas, { columns: 4 });
}

/** Marks a picture. Places and radii are the world's; widths are pixels, so that marks stay legible at any zoom. */
export class Pen {
  readonly #batch: SpriteBatch;
  readonly #camera: Camera;
  readonly #nibs: Record<'disc' | 'ring' | 'band', Sprite>;

  constructor(app: App) {
    const sheet = drawNibs();
    this.#nibs = { disc: sheet.at(0, 0), ring: sheet.at(1, 0), band: sheet.at(3, 0, 0.1) };
    this.#batch = app.add(new SpriteBatch(sheet), 'pixels');
    this.#camera = app.camera;
  }

  /** Marks shrink a little in a small picture. */
  get #weight(): number {
    return clamp(this.#camera.viewport.width / 360, 0.65, 1.15);
  }

  line(from: Vector, to: Vector, width: number, paint: Paint): void {
    const start = this.#camera.toScreen(from);
    const { x, y } = vectors.subtract(this.#camera.toScreen(to), start);
    const shape = { width: Math.hypot(x, y), height: 2 * width * this.#weight, rotation: Math.atan2(y, x) };
    this.#batch.draw(this.#nibs.band, start.x + x / 2, start.y + y / 2, { ...paint, ...shape });
  }

  path(points: readonly Vector[], width: number, paint: Paint): void {
    for (let index = 1; index < points.length; index++) this.line(points[index - 1], points[index], width, paint);
  }

  box({ x, y, width, height }: Rectangle, paint: Paint): void {
    const corners = [
      [0, 0],
      [width, 0],
      [width, height],
      [0, height],
      [0, 0],
    ];
    this.path(
      corners.map(([across, down]) => ({ x: x + across, y: y + down })),
      2.5,
      paint,
    );
  }

  dot(at: Vector, size: number, paint: Paint): void {
    this.#stamp(this.#nibs.disc, at, size * this.#weight, paint);
  }

  /** A dot with a dark rim, which shows on any ground. */
  stud(at: Vector, size: number, paint: Paint): void {
    this.dot(at, size + 1.5, RIM);
    this.dot(at, size, paint);
  }

  disc(at: Vector, radius: number, paint: Paint): void {
    this.#stamp(this.#nibs.disc, at, radius * this.#camera.zoom, paint);
  }

  ring(at: Vector, radius: number, paint: Paint): void {
    this.#stamp(this.#nibs.ring, at, radius * this.#camera.zoom, paint);
  }

  dashedRing(at: Vector, radius: number, paint: Paint): void {
    const turn = (2 * Math.PI) / DASHES;
    const point = (angle: number): Vector => add(at, scale(fromAngle(angle), radius));
    for (let dash = 0; dash < DASHES; dash++)
      this.line(point((dash + 0.2) * turn), point((dash + 0.8) * turn), 2, paint);
  }

  /** The half of a circle that faces a direction. */
  halfRing(at: Vector, radius: number, { x, y }: Vector, paint: Paint): void {
    const start = Math.atan2(y, x) - Math.PI / 2;
    const points = Array.from({ length: ARC_PIECES + 1 }, (_, piece) =>
      add(at, scale(fromAngle(start + (Math.PI * piece) / ARC_PIECES), radius)),
    );
    this.path(points, 3.5, paint);
  }

  arrow(from: Vector, { x, y }: Vector, length: number, paint: Paint): void {
    const pixel = this.#weight / this.#camera.zoom;
    const angle = Math.atan2(y, x);
    const tip = add(from, scale(fromAngle(angle), length * pixel));
    const barbs = [-0.5, 0.5].map((turn) => add(tip, scale(fromAngle(angle + turn), -8 * pixel)));
    for (const end of [from, ...barbs]) this.line(tip, end, 4.5, { ...RIM, alpha: paint.alpha });
    for (const end of [from, ...barbs]) this.line(tip, end, 2.2, paint);
  }

  /** If a place is out of sight, points to it from the picture's edge. */
  pointTo(place: Vector, paint: Paint): void {
    const { width, height } = this.#camera.viewport;
    const { x, y } = this.#camera.toScreen(place);
    if (x >= 0 && x <= width && y >= 0 && y <= height) return;
    const edge = this.#camera.toWorld({ x: clamp(x, 30, width - 30), y: clamp(y, 30, height - 30) });
    this.arrow(edge, vectors.subtract(place, edge), 24, paint);
    this.stud(edge, 6, paint);
  }

  #stamp(nib: Sprite, at: Vector, pixels: number, paint: Paint): void {
    const { x, y } = this.#camera.toScreen(at);
    this.#batch.draw(nib, x, y, { ...paint, scale: 4 * pixels });
  }
}
