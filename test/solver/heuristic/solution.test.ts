import { expect, test } from 'vitest';
import { buildCorridor } from '../../../src/solver/heuristic/corridor.js';
import { Effort } from '../../../src/solver/heuristic/effort.js';
import { Moves } from '../../../src/solver/heuristic/moves.js';
import { findNeighbours } from '../../../src/solver/heuristic/neighbours.js';
import { Random } from '../../../src/solver/heuristic/random.js';
import { Solution } from '../../../src/solver/heuristic/solution.js';
import { MODELS } from '../../../src/solver/model/instance.js';
import { buildNetwork, routingCost } from '../../../src/solver/problem/network.js';
import { declaredStockProblem } from '../../../src/solver/problem/stock-problem.js';
import { QuantitySolver } from '../../../src/solver/quantities/quantity-solver.js';
import { forAll, PATIENCE } from '../oracle/agreement.js';
import { tinyInstances } from '../oracle/arbitraries.js';
import { finish } from './support.js';

const SHAPES = [
  [3, 3],
  [8, 4],
  [5, 14],
  [45, 2],
];
/** Dearer than any way round an overload. */
const PENALTY = 1e5;

test.for(MODELS.slice(0, 3))(
  'the running cost stays exact over any moves: %s',
  { timeout: PATIENCE },
  (model) =>
    forAll(tinyInstances(model, SHAPES), 20, (instance) => {
      const network = buildNetwork(instance);
      const problem = declaredStockProblem(instance, model);
      const corridor = buildCorridor(network, problem);
      if (!corridor) return;
      const effort = new Effort();
      const solution = new Solution(network, [{ corridor, weight: 1 }], effort);
      const moves = new Moves(solution, finish(findNeighbours(network, effort)), new Random(1), effort);
      const exact = new QuantitySolver(network);
      finish(moves.construction.bySchedules(PENALTY));
      for (let move = 1; move <= 150; move++) {
        if (move % 25 === 0) moves.kick();
        else moves.attempt(20);
        const routes = solution.tours.toRoutes();
        exact.setRoutes(routes);
        const cost = exact.solve(problem) + routingCost(network, routes);
        expect(solution.feasible).toBe(cost < Infinity);
        if (solution.feasible) expect(solution.cost).toBeCloseTo(cost, 4);
      }
    }),
);
