import { encode } from 'fast-png';
import { clamp, lerp } from '../math/scalar.ts';
import { type Drawing, type Layer, type Point, type Shape, sizeOf } from './drawing.ts';

interface Canvas {
  readonly width: number;
  readonly height: number;
  readonly scale: number;
  /** Red, green and blue. */
  readonly data: Uint8ClampedArray;
}

/** A drawing as the bytes of a PNG file. */
export function toPng(drawing: Drawing): Uint8Array {
  const { scale, layers } = drawing;
  const size = sizeOf(drawing);
  const canvas = { ...size, scale, data: new Uint8ClampedArray(size.width * size.height * 3) };
  for (const layer of layers) for (const shape of layer.shapes) fill(canvas, layer, shape);
  return encode({ ...size, data: canvas.data, channels: 3 });
}

/** A pixel is covered as far as its centre is inside the shape's edge, which smooths the edge. */
function fill({ width, height, scale, data }: Canvas, layer: Layer, shape: Shape): void {
  const [x, y, radius] = [shape.x * scale, shape.y * scale, layer.radius * scale];
  const corners = cornersOf(shape).map(([across, down]): Point => [across * scale, down * scale]);
  const [xs, ys] = [0, 1].map((axis) => corners.map((corner) => corner[axis]));
  const distanceTo = distanceFinder(shape.kind, corners);
  const left = Math.max(Math.floor(x + Math.min(...xs) - radius), 0);
  const right = Math.min(x + Math.max(...xs) + radius, width);
  const top = Math.max(Math.floor(y + Math.min(...ys) - radius), 0);
  const bottom = Math.min(y + Math.max(...ys) + radius, height);
  for (let row = top; row < bottom; row++) {
    for (let column = left; column < right; column++) {
      const outside = distanceTo(column + 0.5 - x, row + 0.5 - y) - radius;
      // Square boxes stand edge to edge, and smoothing would show the seams.
      const cover = radius > 0 ? clamp(0.5 - outside, 0, 1) : Number(outside <= 0);
      for (let shift = 16, at = (row * width + column) * 3; shift >= 0; shift -= 8, at++) {
        data[at] += (((layer.rgb >> shift) & 255) - data[at]) * cover * layer.opacity;
      }
    }
  }
}

/** Of a box or a line, its two ends. */
function cornersOf(shape: Shape): readonly Point[] {
  if (shape.kind === 'polygon') return shape.corners;
  return [
    [0, 0],
    [shape.across, shape.down],
  ];
}

function distanceFinder(kind: Shape['kind'], corners: readonly Point[]): (x: number, y: number) => number {
  if (kind === 'polygon') return (x, y) => distanceToPolygon(x, y, corners);
  const [across, down] = corners[1];
  const distanceTo = kind === 'box' ? distanceToBox : distanceToLine;
  return (x, y) => distanceTo(x, y, across, down);
}

/** Negative inside, where a ray to the right crosses the outline an odd number of times. */
function distanceToPolygon(x: number, y: number, corners: readonly Point[]): number {
  let nearest = Number.POSITIVE_INFINITY;
  let isInside = false;
  corners.forEach(([fromX, fromY], index) => {
    const [toX, toY] = corners[(index + 1) % corners.length];
    nearest = Math.min(nearest, distanceToLine(x - fromX, y - fromY, toX - fromX, toY - fromY));
    const spansRay = y < fromY !== y < toY;
    if (spansRay && x < lerp(fromX, toX, (y - fromY) / (toY - fromY))) isInside = !isInside;
  });
  return isInside ? -nearest : nearest;
}

function distanceToBox(x: number, y: number, across: number, down: number): number {
  const [awayX, awayY] = [x - clamp(x, 0, across), y - clamp(y, 0, down)];
  return Math.sqrt(awayX * awayX + awayY * awayY);
}

function distanceToLine(x: number, y: number, across: number, down: number): number {
  const along = clamp((x * across + y * down) / (across * across + down * down || 1), 0, 1);
  return distanceToBox(x - along * across, y - along * down, 0, 0);
}
