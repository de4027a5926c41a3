import type { Robust } from '../model/instance.js';

type Numbers = ArrayLike<number>;

/** The scenarios' indices, from the lowest value to the highest. */
export function ascending(values: Numbers): number[] {
  return Array.from(values, (_, scenario) => scenario).sort((a, b) => values[a] - values[b]);
}

export function weightedSum(weights: Numbers, values: Numbers): number {
  let sum = 0;
  for (let scenario = 0; scenario < values.length; scenario++) sum += weights[scenario] * values[scenario];
  return sum;
}

/** Weights that give the mean of the worst `share` of the probability. */
export function tailWeights(values: Numbers, probabilities: Numbers, share: number): number[] {
  const weights = new Array<number>(values.length).fill(0);
  let left = share;
  for (const scenario of ascending(values)) {
    if (left <= 0) break;
    weights[scenario] = Math.min(left, probabilities[scenario]) / share;
    left -= probabilities[scenario];
  }
  return weights;
}

/** The weights that the robust model's adversary picks, given each scenario's profit before routing cost. */
export function worstCaseWeights(values: Numbers, probabilities: Numbers, robust: Robust): number[] {
  const spare = Math.min(1, robust.budget * robust.deviation);
  const weights = Array.from(probabilities, (probability) => (1 - spare) * probability);
  if (robust.form === 'reweighted') {
    const tail = tailWeights(values, probabilities, Math.min(1, robust.budget / values.length));
    return weights.map((weight, scenario) => weight + spare * tail[scenario]);
  }
  // The dual of the maximum over the profit cap: the spare weight comes off the best scenarios that earn anything.
  let left = spare;
  for (const scenario of ascending(values).reverse()) {
    if (left <= 0 || values[scenario] <= 0) break;
    const taken = Math.min(left, robust.deviation, weights[scenario]);
    weights[scenario] -= taken;
    left -= taken;
  }
  return weights;
}

/** The worst and the best scenario, and the one at which half of the probability is reached. */
export function landmarks(
  values: Numbers,
  probabilities: Numbers,
): Record<'worst' | 'median' | 'best', number> {
  const order = ascending(values);
  const best = order[order.length - 1];
  let reached = 0;
  const median = order.find((scenario) => (reached += probabilities[scenario]) >= 0.5 - 1e-9) ?? best;
  return { worst: order[0], median, best };
}
