import tDistribution from '@stdlib/stats-base-dists-t-cdf';
import { linearRegression, mean, sampleCorrelation } from 'simple-statistics';
import type { TrialRow } from './findings.js';

export type Point = [x: number, y: number];

export interface Regression {
  points: Point[];
  slope: number;
  intercept: number;
  rSquared: number;
  /** Two-sided, of the t-test that the slope is 0. */
  p: number;
}

/** Least squares. Absent with fewer than three points, or when x does not vary. */
export function regress(points: Point[]): Regression | undefined {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  if (points.length < 3 || new Set(xs).size < 2) return undefined;
  if (Math.max(...ys) - Math.min(...ys) < 1e-12)
    return { points, slope: 0, intercept: ys[0], rSquared: 0, p: 1 };
  const { m: slope, b: intercept } = linearRegression(points);
  const rSquared = Math.min(1, sampleCorrelation(xs, ys) ** 2);
  const freedom = points.length - 2;
  // The lower tail keeps its digits where 1 - cdf would round to 0.
  const p = 2 * tDistribution(-Math.sqrt((freedom * rSquared) / (1 - rSquared)), freedom);
  return { points, slope, intercept, rSquared, p };
}

/** Figure 7.1: the robust plan's mean test profit, as a share of its instance's average, against its scenarios. */
export function regressRobustMeans(rows: TrialRow[]): Regression | undefined {
  const average = (instance: string): number =>
    mean(rows.filter((row) => row.instance === instance).map(({ robust }) => robust.mean));
  return regress(rows.map(({ instance, scenarios, robust }) => [scenarios, robust.mean / average(instance)]));
}
