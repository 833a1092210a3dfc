/** A wall's shape and colours, before it is made as hard as its stage. */
export interface Design {
  readonly name: string;
  /** The left half and the middle column, which are mirrored. `a` to `d` are inks, and `.` is empty. */
  readonly half: readonly string[];
  /** For each ink, as `#rrggbb`. */
  readonly colors: readonly string[];
}

export const INKS = ['a', 'b', 'c', 'd'];
/** The columns of `half`. */
export const HALF = 7;
