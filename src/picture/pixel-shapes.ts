import { clamp } from '../math/scalar.ts';
import type { Vector } from '../math/vector.ts';

/** A shape that each row of pixels crosses once. All its bounds are whole numbers, and are part of it. */
export interface Rows {
  readonly top: number;
  readonly bottom: number;
  spanAt(y: number): readonly [left: number, right: number];
}

export function rectangleRows({ x, y }: Vector, width: number, height: number): Rows {
  return { top: y, bottom: y + height - 1, spanAt: () => [x, x + width - 1] };
}

export function circleRows({ x, y }: Vector, radius: number): Rows {
  return {
    top: y - radius,
    bottom: y + radius,
    spanAt(row) {
      // Half a pixel more than the radius, or a lone pixel would stand out at each of the four poles.
      const reach = Math.floor(Math.sqrt(radius * (radius + 1) - (row - y) * (row - y)));
      return [x - reach, x + reach];
    },
  };
}

export function triangleRows(corners: readonly Vector[]): Rows {
  const heights = corners.map(({ y }) => y);
  return {
    top: Math.min(...heights),
    bottom: Math.max(...heights),
    spanAt(row) {
      const crossed = corners.flatMap((corner, index) => columnsOfEdge(corner, corners[(index + 1) % 3], row));
      return [Math.min(...crossed), Math.max(...crossed)];
    },
  };
}

/** The ends of an edge's run of pixels in a row, if it has one. A shallow edge has many there, and a steep edge one. */
function columnsOfEdge(one: Vector, other: Vector, row: number): number[] {
  const [from, to] = one.y < other.y ? [one, other] : [other, one];
  if (row < from.y || row > to.y) return [];
  if (from.y === to.y) return [from.x, to.x];
  const columnAt = (y: number): number =>
    from.x + ((clamp(y, from.y, to.y) - from.y) * (to.x - from.x)) / (to.y - from.y);
  if (Math.abs(to.x - from.x) <= to.y - from.y) return [Math.round(columnAt(row))];
  const ends = [columnAt(row - 0.5), columnAt(row + 0.5)];
  return [Math.ceil(Math.min(...ends)), Math.floor(Math.max(...ends))];
}
