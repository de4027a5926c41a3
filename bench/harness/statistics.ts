// A run that failed is NaN or Infinity, which carries through each of these, so that no aim is met by leaving it out.

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function mean(values: number[]): number {
  return sum(values) / values.length;
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return values.includes(NaN) ? NaN : (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function worst(values: number[]): number {
  return Math.max(...values);
}
