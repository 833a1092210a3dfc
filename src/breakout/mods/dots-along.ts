import { lengthOf } from '../../math/vector.ts';
import type { Point } from '../level/level.ts';
import type { Mark } from './mod.ts';

/** In world units. A very long line has its dots further apart. */
const SPACING = 0.6;
const MOST_DOTS = 400;

/** A dotted line through some points, for an object's marks. */
export function dotsAlong(points: readonly Point[], look: Pick<Mark, 'color' | 'alpha'> = { alpha: 0.45 }): Mark[] {
  return points.slice(1).flatMap(([toX, toY], index) => {
    const [x, y] = points[index];
    const count = Math.min(Math.round(lengthOf(toX - x, toY - y) / SPACING) || 1, Math.ceil(MOST_DOTS / points.length));
    return Array.from({ length: count }, (_, dot): Mark => {
      const share = dot / count;
      return { shape: 'disc', x: x + (toX - x) * share, y: y + (toY - y) * share, radius: 0.07, ...look };
    });
  });
}
