import type { Instance, Model } from '../model/instance.js';
import type { Breach, Breakdown, CheckedPlan, Outcome } from '../model/result.js';
import type { Routes } from '../model/routes.js';
import { planningScenarios, type ScenarioSet } from '../model/scenarios.js';
import { usesScenarios } from '../model/settings.js';
import { BreachLog } from './breach-log.js';
import { totalsOf } from './ledger.js';
import { landmarks, weightedSum, worstCaseWeights } from './risk.js';
import { routeBreaches } from './route-rules.js';
import { Shelf } from './shelf.js';
import { describeRoutes, followDepot, loadCheck } from './transport.js';

/** Gives a scenario's delivered quantities. Both lists are indexed `retailer * periods + period`, from 0. */
export type Deliveries = (demand: Float64Array, scenario: number) => Float64Array;

/** There is a plan exactly when there are no breaches. */
export interface Verdict {
  plan?: CheckedPlan;
  breaches: Breach[];
}

/** Verifies and prices a plan by simulation, from the instance alone. It shares no code with the searches. */
export function checkPlan(
  instance: Instance,
  model: Model,
  routes: Routes,
  deliveries: Deliveries,
  scenarios: ScenarioSet = planningScenarios(instance, model),
): Verdict {
  const breaches = routeBreaches(instance, routes);
  if (breaches.length > 0) return { breaches };

  const log = new BreachLog();
  const shelves = instance.retailers.map((_, index) => new Shelf(instance, model, index, log));
  const checkLoads = loadCheck(instance, routes, log);
  const demand = new Float64Array(shelves.length * instance.periods);
  const margins = scenarios.probabilities.map((probability, scenario) => {
    if (usesScenarios(model)) log.scenario = scenarios.names?.[scenario] ?? String(scenario + 1);
    scenarios.writeDemand(scenario, demand);
    const delivered = deliveries(demand, scenario);
    checkLoads(delivered);
    let margin = 0;
    for (const shelf of shelves) margin += shelf.simulate(demand, delivered, probability);
    return margin;
  });
  const outcome = sumUp(instance, routes, shelves);
  if (model === 'classic') addDepot(instance, outcome, log);
  if (log.breaches.length > 0) return { breaches: log.breaches };
  return { plan: { ...outcome, ...value(instance, model, outcome.breakdown, margins, scenarios) }, breaches };
}

function sumUp(instance: Instance, routes: Routes, shelves: Shelf[]): Outcome {
  const retailers = shelves.map(({ ledger }, index) => ledger.outcome(instance.retailers[index].name));
  const periods = describeRoutes(instance, routes, retailers);
  const driven = periods.flatMap((plan) => plan.routes);
  const money = (kind: keyof Shelf['money']): number =>
    shelves.reduce((sum, shelf) => sum + shelf.money[kind], 0);
  return {
    periods,
    breakdown: {
      listRevenue: money('listRevenue'),
      markdown: money('markdown'),
      openingHolding: money('openingHolding'),
      retailerHolding: money('retailerHolding'),
      depotHolding: 0,
      distanceCost: instance.fleet.distanceCost * driven.reduce((sum, route) => sum + route.distance, 0),
      routeCost: instance.fleet.routeCost * driven.length,
    },
    totals: totalsOf((flow) => retailers.reduce((sum, { totals }) => sum + totals[flow], 0)),
    retailers,
  };
}

function addDepot(instance: Instance, outcome: Outcome, log: BreachLog): void {
  const { stock, holdingCost } = instance.depot;
  outcome.depotStock = followDepot(instance, outcome.periods, log);
  outcome.breakdown.openingHolding += holdingCost * stock;
  outcome.breakdown.depotHolding = holdingCost * outcome.depotStock.reduce((sum, left) => sum + left, 0);
}

/** `margins` holds each scenario's profit before routing and depot costs. */
function value(
  { robust }: Instance,
  model: Model,
  breakdown: Breakdown,
  margins: Float64Array,
  { probabilities, names }: ScenarioSet,
): Pick<CheckedPlan, 'objective' | 'uncertainty'> {
  const routing = breakdown.distanceCost + breakdown.routeCost;
  if (model === 'classic') {
    return {
      objective: breakdown.openingHolding + breakdown.retailerHolding + breakdown.depotHolding + routing,
    };
  }
  const expectedProfit = weightedSum(probabilities, margins) - routing;
  if (model === 'deterministic') return { objective: expectedProfit };
  const weights = model === 'robust' && robust ? worstCaseWeights(margins, probabilities, robust) : undefined;
  return {
    objective: weights ? weightedSum(weights, margins) - routing : expectedProfit,
    uncertainty: {
      ...(names && { names }),
      probabilities: Array.from(probabilities),
      profits: Array.from(margins, (margin) => margin - routing),
      ...(weights && { weights }),
      expectedProfit,
      ...landmarks(margins, probabilities),
    },
  };
}
