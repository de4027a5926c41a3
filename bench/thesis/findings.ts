import type { Method } from '../../src/solver/model/instance.js';
import type { Form } from './design.js';

/** Profits this close are one profit, reached by different arithmetic. */
export const SAME_PROFIT = 1e-4;

/** Our figures and the printed ones have one shape, so the same code tabulates and judges both. */
export interface Solve {
  objective: number | null;
  bound: number | null;
  seconds: number;
  /** Ended by itself, within its gap. */
  proved: boolean;
  /** The stops of the plan; not printed. */
  stops?: number;
}

/** The runs of Tables 4.1, 4.7 and 5.1 for one instance. A run that is not done is absent. */
export interface Solves {
  instance: string;
  undiscounted?: Solve;
  discounted?: Solve;
  deterministic: Partial<Record<Method, Solve>>;
  stochastic: Partial<Record<Method, Solve>>;
}

/** A plan's own objective, and its profits on the test scenarios. */
export interface Trial {
  objective: number;
  min: number | null;
  max: number;
  mean: number;
  /** Not kept of the printed tables. */
  solve?: Solve;
}

/** A row of Tables 7.1 to 7.20. */
export interface TrialRow {
  instance: string;
  scenarios: number;
  deterministic: Trial;
  stochastic: Trial;
  robust: Trial;
  /** Shares of the test scenarios: St > Det, Rb > Det and St > Rb. */
  wins?: [number, number, number];
}

export interface Findings {
  solves: Solves[];
  trials: Record<Form, TrialRow[]>;
  /** The solves and the tests of plans. */
  runs: { done: number; failed: number; missing: number };
}
