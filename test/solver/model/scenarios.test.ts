import { expect, test } from 'vitest';
import { planningScenarios, testScenarios } from '../../../src/solver/model/scenarios.js';
import { buildInstance, retailer } from '../../support/instances.js';

const instance = (draw, more = {}) =>
  buildInstance({
    retailers: [retailer('A', 0, 1, [100, 100])],
    scenarios: { kind: 'generated', count: 4, low: -0.2, high: 0.6, draw, seed: 7 },
    ...more,
  });

function demands(set) {
  const demand = new Float64Array(2);
  return Array.from({ length: set.count }, (_, scenario) => {
    set.writeDemand(scenario, demand);
    return [...demand].map((value) => Number(value.toFixed(6)));
  });
}

test('even draws are the midpoints of the range', () => {
  expect(demands(planningScenarios(instance('even'), 'stochastic')).map(([first]) => first)).toEqual([
    90, 110, 130, 150,
  ]);
});

// Stored results name their scenarios by seed, so these values may never change.
test('a seed gives the same draws in every release', () => {
  expect(demands(planningScenarios(instance('common'), 'stochastic'))).toMatchInlineSnapshot(`
    [
      [
        148.805777,
        148.805777,
      ],
      [
        90.953943,
        90.953943,
      ],
      [
        143.060751,
        143.060751,
      ],
      [
        97.200929,
        97.200929,
      ],
    ]
  `);
  expect(demands(planningScenarios(instance('independent'), 'stochastic'))[0]).toMatchInlineSnapshot(`
    [
      148.805777,
      90.953943,
    ]
  `);
});

test('the robust subset comes from the planning scenarios, and the test scenarios do not', () => {
  const robust = { budget: 1, deviation: 0.1, form: 'reweighted', scenarios: 2 };
  const all = demands(planningScenarios(instance('common'), 'stochastic'));
  const subset = demands(planningScenarios(instance('common', { robust }), 'robust'));
  expect(subset).toHaveLength(2);
  for (const demand of subset) expect(all).toContainEqual(demand);
  for (const demand of demands(testScenarios(instance('common'), 4))) expect(all).not.toContainEqual(demand);
});
