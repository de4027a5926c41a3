import type { Highs } from 'highs';
import type { Instance, Model } from '../../../src/solver/model/instance.js';
import type { Routes } from '../../../src/solver/model/routes.js';
import { planningScenarios } from '../../../src/solver/model/scenarios.js';
import { AgeingLp } from './ageing-lp.js';
import { fleetChoices, routeCost } from './fleet-choices.js';
import { worth } from './risk.js';

/** A plan must be better by this much to be worth finding. */
const TIE = 1e-9;

/**
 * A second opinion on tiny instances, which shares only the data model with the solver. It speaks of costs: a
 * profit is a negative cost, and the cost is infinite where there is no plan.
 */
export class Oracle {
  private readonly lps: AgeingLp[];
  private readonly probabilities: Float64Array;

  constructor(
    highs: Highs,
    private readonly instance: Instance,
    private readonly model: Model,
  ) {
    const scenarios = planningScenarios(instance, model);
    this.probabilities = scenarios.probabilities;
    this.lps = [...scenarios.probabilities.keys()].map((scenario) => {
      const demand = new Float64Array(instance.retailers.length * instance.periods);
      scenarios.writeDemand(scenario, demand);
      return new AgeingLp(highs, instance, model, demand);
    });
  }

  /**
   * Tries every choice of routes in every period, except where a choice cannot win whatever else is chosen.
   * `known` routes only save time: they are priced here, and everything that could beat them is still tried.
   */
  leastCost(known?: Routes): number {
    const choices = fleetChoices(this.instance);
    const stockCostAlone = Array.from({ length: this.instance.periods }, (_, period) =>
      choices.map(({ sets }) => this.stockCost([...Array(period), sets])),
    );
    let best = known ? this.costOf(known) : Infinity;
    const extend = (start: number[][], routing: number) => {
      const stock = this.stockCost(start);
      const atLeast = (period: number, k: number) =>
        routing + choices[k].cost + Math.max(stock, stockCostAlone[period][k]);
      const period = start.length;
      if (period === this.instance.periods) return void (best = Math.min(best, routing + stock));
      for (let later = period + 1; later < this.instance.periods; later++) {
        if (choices.every((_, k) => atLeast(later, k) >= best - TIE)) return;
      }
      choices.forEach(({ sets, cost }, k) => {
        if (atLeast(period, k) < best - TIE) extend([...start, sets], routing + cost);
      });
    };
    extend([], 0);
    return best;
  }

  costOf(routes: Routes): number {
    const { periods, fleet } = this.instance;
    const allowed = (period: number[][]) =>
      period.length <= fleet.vehicles && new Set(period.flat()).size === period.flat().length;
    if (routes.length !== periods || !routes.every(allowed)) return Infinity;
    const sets = routes.map((period) => period.map((route) => route.reduce((set, i) => set | (1 << i), 0)));
    return routes.flat().reduce((sum, route) => sum + routeCost(this.instance, route), this.stockCost(sets));
  }

  dispose() {
    for (const lp of this.lps) lp.dispose();
  }

  private stockCost(sets: number[][]): number {
    const profits = this.lps.map((lp) => lp.profit(sets));
    if (profits.includes(-Infinity)) return Infinity;
    return -worth(profits, this.probabilities, this.model === 'robust' ? this.instance.robust : undefined);
  }
}

export function withOracle<T>(highs: Highs, instance: Instance, model: Model, use: (oracle: Oracle) => T): T {
  const oracle = new Oracle(highs, instance, model);
  try {
    return use(oracle);
  } finally {
    oracle.dispose();
  }
}

export function leastCost(highs: Highs, instance: Instance, model: Model): number {
  return withOracle(highs, instance, model, (oracle) => oracle.leastCost());
}
