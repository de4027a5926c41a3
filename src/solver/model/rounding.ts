/**
 * A figure made ready for rounding: a sum that ends in half a cent then rounds away from zero, whichever side of
 * it the arithmetic landed on.
 */
export function nudged(value: number): number {
  return value + Math.sign(value) * Math.min(1e-13 * Math.abs(value), 1e-5);
}
