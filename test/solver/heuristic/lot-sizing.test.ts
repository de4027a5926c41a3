import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CheapestInsertion } from '../../../src/solver/heuristic/cheapest-insertion.js';
import { buildCorridor } from '../../../src/solver/heuristic/corridor.js';
import { Deliveries } from '../../../src/solver/heuristic/deliveries.js';
import { Effort } from '../../../src/solver/heuristic/effort.js';
import { LotSizing } from '../../../src/solver/heuristic/lot-sizing.js';
import { findNeighbours } from '../../../src/solver/heuristic/neighbours.js';
import { Offers } from '../../../src/solver/heuristic/offers.js';
import { Tours } from '../../../src/solver/heuristic/tours.js';
import { MODELS } from '../../../src/solver/model/instance.js';
import type { Routes } from '../../../src/solver/model/routes.js';
import { buildNetwork, routingCost } from '../../../src/solver/problem/network.js';
import { declaredStockProblem } from '../../../src/solver/problem/stock-problem.js';
import { QuantitySolver } from '../../../src/solver/quantities/quantity-solver.js';
import { forAll, PATIENCE } from '../oracle/agreement.js';
import { tinyInstances } from '../oracle/arbitraries.js';
import { finish } from './support.js';

/** Every way to add retailer 0 to one route of retailer 1 in each period. */
function everySchedule(periods: number): Routes[] {
  if (periods === 0) return [[]];
  const choices = [[[1]], [[0, 1]], [[1, 0]], [[1], [0]]];
  return everySchedule(periods - 1).flatMap((rest) => choices.map((choice) => [choice, ...rest]));
}

const shapes = [2, 3, 5].map((periods) => [2, periods]);

test.for(MODELS.slice(0, 3))(
  'reinsertion is optimal where vehicles have room: %s',
  { timeout: PATIENCE },
  (model) =>
    forAll(fc.noBias(tinyInstances(model, shapes)), 120, (instance) => {
      const { periods } = instance;
      instance.fleet = { ...instance.fleet, vehicles: 2, capacity: 1000 };
      instance.depot.supply &&= Array(periods).fill(1e6);
      for (const retailer of instance.retailers) retailer.capacity ??= 100;
      const network = buildNetwork(instance);
      const problem = declaredStockProblem(instance, model);
      const corridor = buildCorridor(network, problem);
      if (!corridor) return;
      const exact = new QuantitySolver(network);
      const costOf = (routes: Routes) => (
        exact.setRoutes(routes),
        exact.solve(problem) + routingCost(network, routes)
      );

      const effort = new Effort();
      const tours = new Tours(network);
      tours.load(Array(periods).fill([[1]]));
      const deliveries = new Deliveries(tours, corridor);
      deliveries.reset(1e4);
      const insertion = new CheapestInsertion(tours, finish(findNeighbours(network, effort)), effort);
      const offers = new Offers(deliveries, insertion, effort);
      offers.open(deliveries, 0, periods);
      expect(new LotSizing(offers, effort).reinsert(0, 0, periods)).toBe(true);
      expect(costOf(tours.toRoutes())).toBeCloseTo(Math.min(...everySchedule(periods).map(costOf)), 6);
    }),
);
