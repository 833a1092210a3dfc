// Engines disagree on the last bits of Math.sin and its kin, but not on + - * / and Math.sqrt.

/** One degree, in radians. */
export const DEGREE = Math.PI / 180;

/** The sine, with the same bits on every engine. */
export function sin(radians: number): number {
  const halfTurns = Math.round(radians / Math.PI);
  const rest = radians - halfTurns * Math.PI;
  // Within a quarter turn of zero, the Taylor series is exact to a double by its 21st power.
  let sum = 1;
  for (let power = 21; power > 1; power -= 2) sum = 1 - (sum * rest * rest) / (power * (power - 1));
  return halfTurns % 2 === 0 ? rest * sum : -rest * sum;
}

/** The cosine, with the same bits on every engine. */
export function cos(radians: number): number {
  return sin(radians + Math.PI / 2);
}
