import { encode } from 'fast-png';
import type { Pixels } from './pixel-buffer.ts';

/** A `PixelBuffer` as the bytes of a PNG file. It needs no browser. */
export function pixelsToPng({ width, height, data }: Pixels): Uint8Array {
  return encode({ width, height, data, channels: 4 });
}
