/** A point or a direction: x to the right, y down. */
export interface Vector {
  x: number;
  y: number;
}

/** The length of (x, y), with the same bits on every engine, which Math.hypot does not give. */
export function lengthOf(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

/** The direction of (x, y) at length 1. The zero vector stays as it is. */
export function normalize(x: number, y: number): Vector {
  // Scaling first keeps the squares of very large and very small components finite.
  const scale = Math.max(Math.abs(x), Math.abs(y));
  if (scale === 0) return { x: 0, y: 0 };
  const length = lengthOf(x / scale, y / scale);
  return { x: x / scale / length, y: y / scale / length };
}
