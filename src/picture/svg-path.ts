import svgPath from 'svgpath';
import type { Point } from './drawing.ts';

/** How many straight pieces stand for a curve. */
const PIECES = 6;

/** An SVG path as lines through points, one for each of its parts. */
export function flattenPath(path: string): Point[][] {
  const parts: Point[][] = [];
  svgPath(path)
    .abs()
    .unarc()
    .unshort()
    .iterate((segment, _index, x, y) => {
      const [command, ...numbers] = segment as [string, ...number[]];
      if (command === 'M') parts.push([]);
      const part = parts[parts.length - 1];
      const points = numbers.flatMap((number, at): Point[] => (at % 2 === 0 ? [[number, numbers[at + 1]]] : []));
      if (command === 'H') part.push([numbers[0], y]);
      else if (command === 'V') part.push([x, numbers[0]]);
      else if (points.length < 2) part.push(points[0] ?? part[0]);
      else for (let piece = 1; piece <= PIECES; piece++) part.push(onCurve([[x, y], ...points], piece / PIECES));
    });
  return parts;
}

/** De Casteljau's construction of a point on a Bézier curve. */
function onCurve(points: readonly Point[], share: number): Point {
  if (points.length === 1) return points[0];
  const between = points.slice(1).map(([x, y], index): Point => {
    const [fromX, fromY] = points[index];
    return [fromX + (x - fromX) * share, fromY + (y - fromY) * share];
  });
  return onCurve(between, share);
}
