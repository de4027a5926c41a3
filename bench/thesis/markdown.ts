import { markdownTable } from 'markdown-table';
import type { Solve } from './findings.js';

/** A cell whose run is not done, or whose printed figure is not legible. */
export const ABSENT = '–';

/** The first `labels` columns are set left, and the others right. */
export function table(rows: string[][], labels = 1): string {
  return markdownTable(rows, { align: rows[0].map((_, column) => (column < labels ? 'l' : 'r')) });
}

export function thousands(value: number | null | undefined): string {
  return typeof value === 'number' ? (value / 1000).toFixed(2) : ABSENT;
}

export function seconds(value: number): string {
  return value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0);
}

/** The time of a proof, or the gap that was left when time ran out. */
export function effort(solve: Solve | undefined): string {
  if (!solve) return ABSENT;
  const { objective, bound, proved } = solve;
  if (proved) return `${seconds(solve.seconds)} s`;
  if (objective === null || bound === null) return objective === null ? 'no plan' : 'no bound';
  return `gap ${((100 * Math.abs(bound - objective)) / objective).toFixed(2)}%`;
}

export function share(value: number): string {
  return `${(100 * value).toFixed(0)}%`;
}
