import { checkPlan, type Verdict } from '../checker/check-plan.js';
import { routeBreaches } from '../checker/route-rules.js';
import type { Instance, Model } from '../model/instance.js';
import type { Routes } from '../model/routes.js';
import { planningScenarios, type ScenarioSet } from '../model/scenarios.js';
import { emptyStockProblem, writeStockProblem } from '../problem/stock-problem.js';
import { QuantitySolver } from '../quantities/quantity-solver.js';

/**
 * Picks the best quantities for the routes in each scenario, and has the checker verify and price them.
 * Routes that cannot meet the demand carry as much as they can, so the checker names what is left.
 */
export function priceRoutes(
  instance: Instance,
  model: Model,
  routes: Routes,
  scenarios: ScenarioSet = planningScenarios(instance, model),
  onShare?: (share: number) => void,
): Verdict {
  const breaches = routeBreaches(instance, routes);
  if (breaches.length > 0) return { breaches };
  const { retailers, periods, fleet } = instance;
  const solver = new QuantitySolver({ retailers: retailers.length, periods, capacity: fleet.capacity });
  const problem = emptyStockProblem(instance, model);
  solver.setRoutes(routes);
  const bestQuantities = (demand: Float64Array, scenario: number): Float64Array => {
    onShare?.(scenario / scenarios.count);
    writeStockProblem(instance, model, demand, problem);
    solver.solve(problem);
    return solver.delivered;
  };
  return checkPlan(instance, model, routes, bestQuantities, scenarios);
}
