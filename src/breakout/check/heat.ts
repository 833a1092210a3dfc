/** How long balls spent in each part of a field, which is cut into equal bins. */
export interface Heat {
  readonly columns: number;
  readonly rows: number;
  /** For each bin, row by row. */
  readonly seconds: Float64Array;
}
