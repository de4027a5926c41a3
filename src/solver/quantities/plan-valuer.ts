import type { Instance, Model } from '../model/instance.js';
import type { Routes } from '../model/routes.js';
import { buildNetwork, routingCost, type Network } from '../problem/network.js';
import { ScenarioProblems } from '../problem/scenario-problems.js';
import { QuantitySolver } from './quantity-solver.js';

/** The exact cost of routes under a model: the best quantities in each scenario, weighed as the model says. */
export class PlanValuer {
  readonly problems: ScenarioProblems;
  readonly quantities: QuantitySolver;
  /** Each scenario's stock cost under the routes that were valued last. */
  readonly scenarioCosts: Float64Array;

  constructor(
    instance: Instance,
    model: Model,
    readonly network: Network = buildNetwork(instance),
  ) {
    this.problems = new ScenarioProblems(instance, model);
    this.quantities = new QuantitySolver(network);
    this.scenarioCosts = new Float64Array(this.problems.count);
  }

  /** Infinite when the routes cannot meet demand that must be met. */
  cost(routes: Routes): number {
    const { problems, quantities, scenarioCosts } = this;
    quantities.setRoutes(routes);
    for (let scenario = 0; scenario < problems.count; scenario++) {
      scenarioCosts[scenario] = quantities.solve(problems.get(scenario));
    }
    const weights = problems.weights(scenarioCosts);
    const stockCost = weights.reduce((sum, weight, scenario) => sum + weight * scenarioCosts[scenario], 0);
    return stockCost + routingCost(this.network, routes);
  }
}
