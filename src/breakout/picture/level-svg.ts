import { type ModOptions, rulebookOf } from '../mods/built-in.ts';
import type { Level } from '../level/level.ts';
import { drawLevel } from './draw-level.ts';
import { toSvg } from '../../picture/to-svg.ts';

/** A picture of a level, as SVG text. It is safe to put straight into a page, and scales to any size. */
export function levelToSvg(level: Level, options?: ModOptions | number): string {
  return toSvg(drawLevel(level, rulebookOf(options)));
}
