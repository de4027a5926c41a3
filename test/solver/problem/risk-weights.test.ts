import { expect, test } from 'vitest';
import { riskWeights } from '../../../src/solver/problem/risk-weights.js';

const EVEN = Float64Array.of(0.25, 0.25, 0.25, 0.25);
const COSTS = Float64Array.of(-30, -10, -40, -20);
const close = (values) => values.map((value) => expect.closeTo(value, 12));

test('the reweighted form moves the spare probability to the worst scenarios', () => {
  const weights = riskWeights(EVEN, COSTS, { budget: 1.5, deviation: 0.2, form: 'reweighted' });
  expect([...weights]).toEqual(close([0.175, 0.375, 0.175, 0.275]));
});

test('the published form takes weight off the best scenarios, and never below zero', () => {
  const weights = riskWeights(EVEN, COSTS, { budget: 1.5, deviation: 0.2, form: 'published' });
  expect([...weights]).toEqual(close([0.05, 0.175, 0, 0.175]));
});
