export interface Observation {
  /** Observations are compared only with others of their group. */
  readonly group: number;
  /** The names of what it had. */
  readonly has: readonly string[];
  readonly value: number;
}

/** What having a thing adds to the value. The truth is within `margin` of it 95 times in 100. */
export interface Estimate {
  readonly effect: number;
  readonly margin: number;
}

/** Keeps the equations solvable when a name never occurs. Its margin is then huge. */
const RIDGE = 1e-9;

/** Least squares on each name's presence, with each group's mean taken out. */
export function estimateEffects(observations: readonly Observation[], names: readonly string[]): Estimate[] {
  const groups = new Map<number, number[][]>();
  for (const { group, has, value } of observations) {
    groups.set(group, [...(groups.get(group) ?? []), [...names.map((name) => Number(has.includes(name))), value]]);
  }
  const rows = [...groups.values()].flatMap((members) => {
    const means = members[0].map((_, at) => members.reduce((sum, row) => sum + row[at], 0) / members.length);
    return members.map((row) => row.map((value, at) => value - means[at]));
  });
  const { length } = names;
  const product = (one: number, other: number): number => rows.reduce((sum, row) => sum + row[one] * row[other], 0);
  const inverse = invert(names.map((_, i) => names.map((__, j) => product(i, j) + (i === j ? RIDGE : 0))));
  const withValue = names.map((_, at) => product(at, length));
  const effects = inverse.map((row) => dot(row, withValue));
  const residue = rows.reduce((sum, row) => sum + (row[length] - dot(effects, row)) ** 2, 0);
  const variance = residue / (rows.length - groups.size - length);
  return effects.map((effect, at) => ({ effect, margin: 1.96 * Math.sqrt(variance * inverse[at][at]) }));
}

function dot(one: readonly number[], other: readonly number[]): number {
  return one.reduce((sum, value, at) => sum + value * other[at], 0);
}

/** By Gauss-Jordan elimination, which needs no pivoting for a positive definite matrix. */
function invert(matrix: readonly number[][]): number[][] {
  let rows = matrix.map((row, i) => [...row, ...row.map((_, j) => Number(i === j))]);
  for (let pivot = 0; pivot < matrix.length; pivot++) {
    const unit = rows[pivot].map((value, _, row) => value / row[pivot]);
    rows = rows.map((row, i) => (i === pivot ? unit : row.map((value, j) => value - row[pivot] * unit[j])));
  }
  return rows.map((row) => row.slice(matrix.length));
}

export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((one, other) => one - other)[Math.floor(values.length * share)];
}
