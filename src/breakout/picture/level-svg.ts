import type { Level } from '../level/level.ts';
import { drawLevel } from './draw-level.ts';
import { toSvg } from '../../picture/to-svg.ts';

/** A picture of a level, as SVG text. It is safe to put straight into a page, and scales to any size. */
export function levelToSvg(level: Level): string {
  return toSvg(drawLevel(level));
}
