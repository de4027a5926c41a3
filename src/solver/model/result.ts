import type { Instance, Method, Model } from './instance.js';

export type Status = 'optimal' | 'feasible' | 'infeasible' | 'unknown';

/** What a solve writes, as plain JSON data. Without a plan, the lists are empty and the figures are null. */
export interface Result {
  format: 1;
  model: Model;
  /** `evaluate` for routes that were given, not searched for. */
  method: Method | 'evaluate';
  status: Status;
  /** A cost in the classic model, a profit in the others. */
  objective: number | null;
  bound: number | null;
  /** |bound - objective| / |objective|; null when either is missing or the quotient is not finite. */
  gap: number | null;
  seconds: number;
  /** Why the search ended before its proof. */
  stopped?: 'time-limit' | 'cancelled';
  /** With scenarios, these four hold expected values. */
  periods: PeriodPlan[];
  breakdown: Breakdown | null;
  totals: Totals | null;
  retailers: RetailerOutcome[];
  /** Classic model: the depot's stock at the end of each period. */
  depotStock?: number[];
  uncertainty?: Uncertainty;
  /** Why there is no plan, when a solve proved that. */
  infeasibility?: Infeasibility;
  /** The rules that the routes given to `evaluate` break. The status is then `infeasible`. */
  breaches?: Breach[];
  search?: SearchFigures;
  /** Faults that the solve survived, such as a search that failed. */
  warnings?: string[];
  /** What was solved, so that a saved result stands alone. Listed scenarios are left out when they are many. */
  instance: Instance;
}

/** What a plan does: in one scenario, or on average. */
export interface Outcome {
  periods: PeriodPlan[];
  breakdown: Breakdown;
  totals: Totals;
  retailers: RetailerOutcome[];
  depotStock?: number[];
}

/** A plan that has passed the checker, with the checker's figures. */
export interface CheckedPlan extends Outcome {
  objective: number;
  uncertainty?: Uncertainty;
}

export interface PeriodPlan {
  period: number;
  routes: Route[];
}

export interface Route {
  vehicle: number;
  stops: Stop[];
  load: number;
  distance: number;
  /** Distance cost and route cost. */
  cost: number;
}

export interface Stop {
  retailer: string;
  quantity: number;
}

/**
 * Money by kind; no amount is counted twice. Profit is `listRevenue` less all the others, and the classic
 * model's cost is the sum of the others. With scenarios that profit is the expected one.
 */
export interface Breakdown {
  /** Units sold, at the full price. */
  listRevenue: number;
  /** What ageing took off the price. */
  markdown: number;
  /** Holding cost of period 0, at the retailers and the depot. */
  openingHolding: number;
  /** Holding cost of periods 1 to T. */
  retailerHolding: number;
  depotHolding: number;
  distanceCost: number;
  routeCost: number;
}

export interface Totals {
  demand: number;
  delivered: number;
  sold: number;
  lostSales: number;
  waste: number;
  /** Sold over demand; 1 when there is no demand. */
  fillRate: number;
}

/** The lists go by period. */
export interface RetailerOutcome {
  name: string;
  demand: number[];
  delivered: number[];
  sold: number[];
  lostSales: number[];
  /** Thrown away after the period's sales. Shelf life 0 wastes the opening stock before period 1; it counts there. */
  waste: number[];
  /** On the shelf at the end of the period. */
  stock: number[];
  lots: Lot[];
  totals: Totals;
  /** The probability of losing any sale within the horizon. */
  lostSaleRisk: number;
}

/** Units that arrived together and left together. The oldest stock sells first. */
export interface Lot {
  /** The period of delivery; 0 for opening stock. */
  arrived: number;
  /** The period in which they were sold or thrown away; T for stock that is kept. */
  left: number;
  fate: 'sold' | 'wasted' | 'kept';
  quantity: number;
  /** What each unit earned. */
  price: number;
}

/** The lists go by scenario. Profits are after routing cost. */
export interface Uncertainty {
  /** Of listed scenarios. Generated ones go by their number, from 1. */
  names?: string[];
  probabilities: number[];
  profits: number[];
  /** Robust model: the worst-case weights that take the place of the probabilities. */
  weights?: number[];
  expectedProfit: number;
  /** Indices into the lists. */
  worst: number;
  median: number;
  best: number;
}

/** One scenario's quantities and stock under a result's routes. */
export interface ScenarioOutcome extends Outcome {
  /** An index into the lists of `Uncertainty`. */
  scenario: number;
  name: string;
  profit: number;
}

export interface Breach {
  /** A stable name for the rule. */
  rule: string;
  message: string;
  period?: number;
  vehicle?: number;
  retailer?: string;
}

export interface Infeasibility {
  /** The demand left unmet by a plan that meets as much as it can. */
  shortfalls: Shortfall[];
  /** Each one alone makes a plan possible. */
  cures: Cure[];
  /** False when time ran out, so that smaller shortfalls or cures may exist. */
  minimal: boolean;
}

export interface Shortfall {
  retailer: string;
  period: number;
  quantity: number;
}

/** A set of changes that work together; mostly one. */
export interface Cure {
  changes: Change[];
  /** The same, as a sentence. */
  message: string;
}

export interface Change {
  what: 'vehicles' | 'vehicle-capacity' | 'retailer-capacity' | 'depot-stock';
  retailer?: string;
  from: number;
  to: number;
}

export interface SearchFigures {
  nodes: number;
  /** When the first checked plan was at hand. */
  firstPlanSeconds: number | null;
}

/** The part of a result that `evaluate` reads. */
export interface PlanRoutes {
  periods: { period: number; routes: { stops: { retailer: string }[] }[] }[];
}
