import loadHighs from 'highs';
import { expect, test } from 'vitest';
import {
  BAKERY_OPTIMA,
  buildInstance,
  retailer,
  tiny,
  TINY_OPTIMUM,
  uncertainBakery,
} from '../../support/instances.js';
import { IS_CAMPAIGN, PATIENCE } from './agreement.js';
import { leastCost } from './exhaustive.js';
import { fleetChoices } from './fleet-choices.js';
import { worth } from './risk.js';

const highs = await loadHighs();

test('finds the optimum that was worked out on paper', () => {
  expect(-leastCost(highs, tiny(), 'deterministic')).toBeCloseTo(TINY_OPTIMUM, 9);
});

// Five retailers over three periods take minutes, so only a campaign searches them.
if (IS_CAMPAIGN) {
  test.for(['deterministic', 'stochastic', 'robust'] as const)(
    "finds the bakery's %s optimum",
    { timeout: PATIENCE },
    (model) => {
      expect(-leastCost(highs, uncertainBakery(), model)).toBeCloseTo(BAKERY_OPTIMA[model], 6);
    },
  );
}

test('lists every way to share some of the retailers among the vehicles', () => {
  const retailers = [...'ABCD'].map((name) => retailer(name, 1, 1, [1]));
  const count = (vehicles: number) => fleetChoices(buildInstance({ retailers, fleet: { vehicles } })).length;
  // With one vehicle these are the subsets, and with enough of them the fifth Bell number.
  expect([count(1), count(4)]).toEqual([16, 52]);
});

test("in the thesis' setting, the published form counts the worse half, and the reweighted one the worst five", () => {
  const profits = [10, 20, 30, 40, 50, 60, 70, 80, 90, 100];
  const probabilities = new Float64Array(10).fill(0.1);
  const setting = { budget: 5, deviation: 1 / 15 };
  expect(worth(profits, probabilities, { ...setting, form: 'published' })).toBeCloseTo(150 / 15, 12);
  expect(worth(profits, probabilities, { ...setting, form: 'reweighted' })).toBeCloseTo((550 + 150) / 15, 12);
});
