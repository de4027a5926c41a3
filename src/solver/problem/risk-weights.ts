import type { Robust } from '../model/instance.js';

/**
 * The weights that the robust model puts on scenarios with these costs. Both forms take the dearest weighting
 * that their budget allows, so the weights of any one plan give a valid bound on the cost of every other.
 */
export function riskWeights(
  probabilities: Float64Array,
  costs: Float64Array,
  robust: Robust | undefined,
): Float64Array {
  if (!robust) return probabilities;
  const { budget, deviation, form } = robust;
  let spare = Math.min(1, budget * deviation);
  const weights = probabilities.map((probability) => (1 - spare) * probability);
  const bestFirst = Array.from(costs.keys()).sort((a, b) => costs[a] - costs[b]);
  if (form === 'reweighted') {
    for (const scenario of bestFirst.reverse()) {
      const added = Math.min(spare, deviation * costs.length * probabilities[scenario]);
      weights[scenario] += added;
      spare -= added;
    }
  } else {
    for (const scenario of bestFirst) {
      if (costs[scenario] >= 0) break;
      const taken = Math.min(spare, deviation, weights[scenario]);
      weights[scenario] -= taken;
      spare -= taken;
    }
  }
  return weights;
}
