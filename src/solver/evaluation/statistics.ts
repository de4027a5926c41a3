import { tailWeights, weightedSum } from '../checker/risk.js';
import { COMPARED_MODELS, type ComparedModel, type Comparison, type Estimate } from '../model/comparison.js';
import type { Result } from '../model/result.js';
import { costTolerance } from '../search/search.js';

/** A model's result, and what its routes earned in each test scenario. */
export interface TestedPlan {
  result: Result;
  profits: number[];
  probabilities: number[];
}

export type TestedPlans = Partial<Record<ComparedModel, TestedPlan>>;

const MAX_BINS = 40;
const MIN_BINS = 10;

/** `sampled` says that the test scenarios are random draws, so that their mean is only an estimate. */
export function summarise(
  plans: TestedPlans,
  sampled: boolean,
): Pick<Comparison, 'models' | 'wins' | 'gains' | 'binEdges'> {
  const tested = COMPARED_MODELS.flatMap((model) => (plans[model] ? [{ model, ...plans[model] }] : []));
  const binEdges = bins(tested.map(({ profits }) => profits));
  const summary: ReturnType<typeof summarise> = { models: {}, wins: {}, gains: {}, binEdges };
  for (const { model, result, profits, probabilities } of tested) {
    const [min, max] = range(profits);
    summary.models[model] = {
      objective: result.objective!,
      min,
      max,
      ...estimate(profits, probabilities, sampled),
      worstFivePercent: weightedSum(tailWeights(profits, probabilities, 0.05), profits),
      histogram: histogram(profits, probabilities, binEdges),
      result,
    };
    for (const rival of tested.filter((other) => other.model !== model)) {
      const leads = profits.map((profit, scenario) => profit - rival.profits[scenario]);
      const won = leads.map((lead, scenario) => Number(lead > costTolerance(profits[scenario])));
      summary.wins[`${model}>${rival.model}`] = Number(weightedSum(probabilities, won).toFixed(10));
      if (model !== 'deterministic' && rival.model === 'deterministic') {
        summary.gains[model] = estimate(leads, probabilities, sampled);
      }
    }
  }
  return summary;
}

function estimate(values: number[], probabilities: number[], sampled: boolean): Estimate {
  const mean = weightedSum(probabilities, values);
  const freedom = values.length - 1;
  if (!sampled || freedom === 0) return { mean, interval: [mean, mean] };
  const squares = values.map((value) => (value - mean) ** 2);
  const margin = studentQuantile(freedom) * Math.sqrt(weightedSum(probabilities, squares) / freedom);
  return { mean, interval: [mean - margin, mean + margin] };
}

/** The 97.5% point of Student's t: from the table for few degrees of freedom, and else by Fisher's expansion. */
function studentQuantile(freedom: number): number {
  const table = [12.7062, 4.3027, 3.1824, 2.7764, 2.5706];
  const terms = [1.959964, 2.372271, 2.822499, 2.55585, 1.589534];
  return table[freedom - 1] ?? terms.reduce((sum, term, power) => sum + term / freedom ** power, 0);
}

function range(values: number[]): [number, number] {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

function bins(samples: number[][]): number[] {
  if (samples.length === 0) return [];
  let [low, high] = range(samples.flatMap(range));
  if (high - low <= costTolerance(high) * MAX_BINS) {
    const room = Math.max(1, Math.abs(high) / 100);
    [low, high] = [low - room, high + room];
  }
  const count = Math.min(MAX_BINS, Math.max(MIN_BINS, Math.ceil(Math.sqrt(samples[0].length))));
  return Array.from({ length: count + 1 }, (_, edge) =>
    edge < count ? low + ((high - low) * edge) / count : high,
  );
}

function histogram(values: number[], probabilities: number[], edges: number[]): number[] {
  const count = edges.length - 1;
  const shares = new Array<number>(count).fill(0);
  values.forEach((value, scenario) => {
    const bin = Math.floor(((value - edges[0]) / (edges[count] - edges[0])) * count);
    shares[Math.min(bin, count - 1)] += probabilities[scenario];
  });
  return shares;
}
