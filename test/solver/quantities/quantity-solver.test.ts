import { expect, test } from 'vitest';
import { buildNetwork } from '../../../src/solver/problem/network.js';
import { declaredStockProblem } from '../../../src/solver/problem/stock-problem.js';
import { PlanValuer } from '../../../src/solver/quantities/plan-valuer.js';
import { QuantitySolver } from '../../../src/solver/quantities/quantity-solver.js';
import { buildInstance, retailer, tiny, TINY_OPTIMUM } from '../../support/instances.js';

function solved(instance, model, routes) {
  const solver = new QuantitySolver(buildNetwork(instance));
  solver.setRoutes(routes);
  const cost = solver.solve(declaredStockProblem(instance, model));
  return { cost, delivered: [...solver.delivered], unmet: [...solver.unmet] };
}

const withCapacity = (capacity) => tiny({ fleet: { ...tiny().fleet, capacity } });
const ROUTES = [[[0]], [[0, 1]]];

test('delivers just in time when the vehicles have room', () => {
  expect(solved(tiny(), 'deterministic', ROUTES).delivered).toEqual([4, 6, 0, 5]);
  expect(new PlanValuer(tiny(), 'deterministic').cost(ROUTES)).toBeCloseTo(-TINY_OPTIMUM, 9);
});

test('brings forward what a full vehicle cannot take, and pays for its age and holding', () => {
  expect(solved(withCapacity(9), 'deterministic', ROUTES).delivered).toEqual([6, 4, 0, 5]);
  expect(new PlanValuer(withCapacity(9), 'deterministic').cost(ROUTES)).toBeCloseTo(
    -TINY_OPTIMUM + 2 * 1.5,
    9,
  );
});

test('says how much demand the routes cannot meet', () => {
  const { cost, unmet } = solved(withCapacity(7), 'deterministic', ROUTES);
  expect(cost).toBe(Infinity);
  expect(unmet.reduce((a, b) => a + b)).toBeCloseTo(1, 9);
});

const classic = (depot) =>
  buildInstance({ depot, retailers: [retailer('A', 0, 3, [4, 4], { capacity: 10, holdingCost: 0.1 })] });

test('fills the shelf where the depot is the dearer place, as far as the depot has stock', () => {
  const everyPeriod = [[[0]], [[0]]];
  const depot = { stock: 0, supply: [20, 20], holdingCost: 1 };
  expect(solved(classic(depot), 'classic', everyPeriod).delivered).toEqual([10, 4]);
  expect(solved(classic({ ...depot, supply: [6, 5] }), 'classic', everyPeriod).delivered).toEqual([6, 5]);
});

test('does not hold stock back from a sale because carrying pays', () => {
  const instance = classic({ stock: 0, supply: [5, 20], holdingCost: 1 });
  expect(solved(instance, 'classic', [[[0]], []])).toEqual({
    cost: Infinity,
    delivered: [5, 0],
    unmet: [0, 3],
  });
});
