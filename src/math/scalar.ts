/** The nearest number to `value` from `low` to `high`. */
export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

/** The number that is `amount` of the way from `from` to `to`. */
export function lerp(from: number, to: number, amount: number): number {
  return from + (to - from) * amount;
}

/** A number to three decimals, which is finer than anyone can aim. Adding 0 turns -0 to 0. */
export function toThousandths(value: number): number {
  return Math.round(value * 1000) / 1000 + 0;
}
