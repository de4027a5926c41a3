import type { Robust } from '../../../src/solver/model/instance.js';

/** What the scenarios' profits are worth together: their mean, or with `robust` their worst-case mean. */
export function worth(profits: number[], probabilities: Float64Array, robust?: Robust): number {
  const mean = (value: (profit: number) => number) =>
    profits.reduce((sum, profit, s) => sum + probabilities[s] * value(profit), 0);
  if (!robust || robust.budget === 0) return mean((profit) => profit);
  const { budget, deviation, form } = robust;
  const spare = budget * deviation;
  if (form === 'reweighted') {
    const share = Math.min(1, budget / profits.length);
    return (1 - spare) * mean((profit) => profit) + spare * tailMean(profits, probabilities, share);
  }
  const cappedAt = (cap: number) =>
    profits.reduce((sum, profit, s) => {
      const nominal = (1 - spare) * probabilities[s];
      return (
        sum + nominal * Math.min(profit, cap) + Math.max(0, nominal - deviation) * Math.max(0, profit - cap)
      );
    }, -spare * cap);
  // The function is piecewise linear in the cap, so its maximum is at 0 or at one of the profits.
  return Math.max(...[0, ...profits.filter((profit) => profit > 0)].map(cappedAt));
}

/** The mean of the worst `share` of the probability. */
function tailMean(profits: number[], probabilities: Float64Array, share: number): number {
  let left = share;
  let sum = 0;
  for (const s of [...profits.keys()].sort((a, b) => profits[a] - profits[b])) {
    const taken = Math.min(left, probabilities[s]);
    sum += taken * profits[s];
    left -= taken;
  }
  return sum / share;
}
