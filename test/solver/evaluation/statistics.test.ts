import { expect, it } from 'vitest';
import { summarise } from '../../../src/solver/evaluation/statistics.js';
import type { Result } from '../../../src/solver/model/result.js';

function tested(profits: number[], probabilities = profits.map(() => 1 / profits.length)) {
  return { result: { objective: 7 } as Result, profits, probabilities };
}

it("gives a sample's mean Student's interval", () => {
  const { mean, min, max, interval } = summarise({ robust: tested([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]) }, true)
    .models.robust;
  expect([min, max]).toEqual([1, 10]);
  expect(mean).toBeCloseTo(5.5, 12);
  expect(interval[1] - mean).toBeCloseTo((2.2622 * 3.02765) / Math.sqrt(10), 3);
});

it('weighs listed scenarios, and counts neither a tie nor rounding noise as a win', () => {
  const odds = [0.02, 0.28, 0.7];
  const plans = { deterministic: tested([0, 10, 20], odds), stochastic: tested([-5, 10 + 1e-12, 30], odds) };
  const { models, wins, gains, binEdges } = summarise(plans, false);
  expect(wins).toEqual({ 'stochastic>deterministic': 0.7, 'deterministic>stochastic': 0.02 });
  expect(gains.stochastic.mean).toBeCloseTo(6.9, 9);
  expect(gains.stochastic.interval).toEqual([gains.stochastic.mean, gains.stochastic.mean]);
  expect(models.deterministic.worstFivePercent).toBeCloseTo(6, 9);
  expect([binEdges[0], binEdges.at(-1)]).toEqual([-5, 30]);
  expect(models.stochastic.histogram).toEqual([0.02, 0, 0, 0, 0.28, 0, 0, 0, 0, 0.7]);
});

it('gives bins a width when all profits are the same', () => {
  const { binEdges, models } = summarise({ robust: tested([4, 4]) }, true);
  expect([binEdges[0], binEdges.at(-1)]).toEqual([3, 5]);
  expect(Math.max(...models.robust.histogram)).toBe(1);
});
