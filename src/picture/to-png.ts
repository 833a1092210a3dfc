import { encode } from 'fast-png';
import { clamp } from '../math/scalar.ts';
import { channelsOf, type Drawing, type Layer, type Shape, sizeOf } from './drawing.ts';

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
  for (const layer of layers) {
    const channels = channelsOf(layer.color);
    for (const shape of layer.shapes) fill(canvas, layer, channels, shape);
  }
  return encode({ ...size, data: canvas.data, channels: 3 });
}

/** A pixel is covered as far as its centre is inside the shape's edge, which smooths the edge. */
function fill({ width, height, scale, data }: Canvas, layer: Layer, channels: number[], shape: Shape): void {
  const [x, y, across, down] = [shape.x * scale, shape.y * scale, shape.across * scale, shape.down * scale];
  const radius = layer.radius * scale;
  const distanceTo = shape.kind === 'box' ? distanceToBox : distanceToLine;
  const left = Math.max(Math.floor(x + Math.min(across, 0) - radius), 0);
  const right = Math.min(x + Math.max(across, 0) + radius, width);
  const top = Math.max(Math.floor(y + Math.min(down, 0) - radius), 0);
  const bottom = Math.min(y + Math.max(down, 0) + radius, height);
  for (let row = top; row < bottom; row++) {
    for (let column = left; column < right; column++) {
      const outside = distanceTo(column + 0.5 - x, row + 0.5 - y, across, down) - radius;
      // Square boxes stand edge to edge, and smoothing would show the seams.
      const cover = radius > 0 ? clamp(0.5 - outside, 0, 1) : Number(outside <= 0);
      for (let channel = 0, at = (row * width + column) * 3; channel < 3; channel++, at++) {
        data[at] += (channels[channel] - data[at]) * cover * layer.opacity;
      }
    }
  }
}

function distanceToBox(x: number, y: number, across: number, down: number): number {
  const [awayX, awayY] = [x - clamp(x, 0, across), y - clamp(y, 0, down)];
  return Math.sqrt(awayX * awayX + awayY * awayY);
}

function distanceToLine(x: number, y: number, across: number, down: number): number {
  const along = clamp((x * across + y * down) / (across * across + down * down || 1), 0, 1);
  return distanceToBox(x - along * across, y - along * down, 0, 0);
}
