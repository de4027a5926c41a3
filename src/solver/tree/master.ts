import type { Routes } from '../model/routes.js';
import type { Formulation } from './formulation/formulation.js';
import type { Row } from './formulation/row.js';
import type { Point } from './lp/point.js';

/** What the tree searches: routing, with some relaxation of the stock side that cuts make exact. */
export interface Master {
  readonly formulation: Formulation;
  /** Spent so far, in the units of `Search.advance`. */
  readonly work: number;
  /** Stock-side rows that the point breaks by more than the threshold, the best first. */
  separate(point: Point, threshold: number): Row[];
  /** The exact cost of routes. */
  cost(routes: Routes): number;
  /** For the routes that were costed last: rows that hold the master to that cost wherever it picks the same stops. */
  recourseCuts?(routes: Routes, point: Point): Row[];
  dispose?(): void;
}
