import fc from 'fast-check';
import { expect, it } from 'vitest';
import { weightedSum, worstCaseWeights } from '../../../src/solver/checker/risk.js';

const cases = fc
  .tuple(
    fc.array(fc.tuple(fc.integer({ min: -20, max: 60 }), fc.integer({ min: 1, max: 9 })), {
      minLength: 1,
      maxLength: 8,
    }),
    fc.integer({ min: 0, max: 10 }),
    fc.integer({ min: 0, max: 10 }),
  )
  .map(([scenarios, budgetTenths, spareTenths]) => {
    const total = scenarios.reduce((sum, [, odds]) => sum + odds, 0);
    const budget = (scenarios.length * budgetTenths) / 10;
    return {
      values: scenarios.map(([value]) => value),
      probabilities: scenarios.map(([, odds]) => odds / total),
      budget,
      deviation: spareTenths / 10 / (budget || 1),
    };
  });

const sum = (terms: number[]) => terms.reduce((a, b) => a + b, 0);

it('gives the published form its maximum over the profit cap', () => {
  fc.assert(
    fc.property(cases, ({ values, probabilities, budget, deviation }) => {
      const capped = (cap: number) =>
        sum(
          values.map((value, scenario) => {
            const nominal = (1 - budget * deviation) * probabilities[scenario];
            return (
              nominal * Math.min(value, cap) + Math.max(0, nominal - deviation) * Math.max(0, value - cap)
            );
          }),
        ) -
        budget * deviation * cap;
      const weights = worstCaseWeights(values, probabilities, { budget, deviation, form: 'published' });
      expect(weightedSum(weights, values)).toBeCloseTo(
        Math.max(...[0, ...values.filter((value) => value > 0)].map(capped)),
        9,
      );
    }),
    { seed: 1, numRuns: 500 },
  );
});

it('gives the reweighted form its mix of the mean and the conditional value at risk', () => {
  fc.assert(
    fc.property(cases, ({ values, probabilities, budget, deviation }) => {
      const shortOf = (level: number) => values.map((value) => Math.max(0, level - value));
      const tailMeans = values.map(
        (level) => level - weightedSum(probabilities, shortOf(level)) / (budget / values.length),
      );
      const spare = budget * deviation;
      const expected =
        (1 - spare) * weightedSum(probabilities, values) + (budget && spare * Math.max(...tailMeans));
      const weights = worstCaseWeights(values, probabilities, { budget, deviation, form: 'reweighted' });
      expect(sum(weights)).toBeCloseTo(1, 12);
      expect(weightedSum(weights, values)).toBeCloseTo(expected, 9);
    }),
    { seed: 1, numRuns: 500 },
  );
});
