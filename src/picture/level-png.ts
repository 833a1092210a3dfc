import type { Level } from '../level/level.ts';
import { drawLevel, type PictureOptions } from './draw-level.ts';
import { toPng } from './to-png.ts';

/** The picture of `levelToSvg` as the bytes of a PNG file, about 1,000 pixels long. It needs no browser. */
export function levelToPng(level: Level, options: PictureOptions = {}): Uint8Array {
  return toPng(drawLevel(level, options));
}
