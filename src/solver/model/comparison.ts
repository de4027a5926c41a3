import type { Result } from './result.js';

export const COMPARED_MODELS = ['deterministic', 'stochastic', 'robust'] as const;
export type ComparedModel = (typeof COMPARED_MODELS)[number];

/** Each model's routes, tried on the same test scenarios (§7.3 of the thesis). */
export interface Comparison {
  format: 1;
  title: string;
  testScenarios: number;
  seconds: number;
  /** A model is absent when it has no plan; `notes` says why. */
  models: Partial<Record<ComparedModel, Trial>>;
  /** `"stochastic>deterministic"` and so on: the share of test scenarios with a strictly higher profit. */
  wins: Record<string, number>;
  /** What planning for uncertainty gained over the deterministic routes, scenario by scenario. */
  gains: Partial<Record<'stochastic' | 'robust', Estimate>>;
  /** The edges of the bins that every trial's histogram uses: one more than there are bins. */
  binEdges: number[];
  notes: string[];
  stopped?: 'cancelled';
}

export interface Estimate {
  mean: number;
  /** 95% confidence interval of the mean. It has no width for listed scenarios, which are not a sample. */
  interval: [number, number];
}

export interface Trial extends Estimate {
  /** The model's own objective. The other figures are profits on the test scenarios. */
  objective: number;
  min: number;
  max: number;
  /** The mean profit of the worst 5% of the probability. */
  worstFivePercent: number;
  /** The probability in each bin. */
  histogram: number[];
  result: Result;
}
