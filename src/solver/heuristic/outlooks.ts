import type { Network } from '../problem/network.js';
import type { ScenarioProblems } from '../problem/scenario-problems.js';
import { buildCorridor } from './corridor.js';
import type { Outlook } from './solution.js';

const MOST_OUTLOOKS = 5;
/** Large problems get fewer outlooks, with about this many cells in all. */
const MOST_CELLS = 20_000;

/**
 * The few demands that stand for all scenarios in the search: the means of groups of similar demand, lowest first.
 * Undefined when it is plain that no plan exists.
 */
export function chooseOutlooks(network: Network, problems: ScenarioProblems): Outlook[] | undefined {
  const idealCosts = problems.idealCosts();
  const weights = problems.weights(idealCosts);
  const scenarios = Array.from(weights.keys()).filter((scenario) => weights[scenario] > 0);
  scenarios.sort((a, b) => idealCosts[b] - idealCosts[a]);
  const affordable = Math.ceil(MOST_CELLS / (network.retailers * network.periods));
  const count = Math.min(MOST_OUTLOOKS, affordable, scenarios.length);
  const outlooks: Outlook[] = [];
  for (let group = 0; group < count; group++) {
    const [from, to] = [group, group + 1].map((k) => Math.floor((k * scenarios.length) / count));
    const members = scenarios.slice(from, to);
    const corridor = buildCorridor(network, problems.average(members, weights));
    if (!corridor) return undefined;
    outlooks.push({ corridor, weight: members.reduce((sum, scenario) => sum + weights[scenario], 0) });
  }
  // A robust budget can leave no weight at all, and then only routing counts.
  return count > 0
    ? outlooks
    : [{ corridor: buildCorridor(network, problems.get(0))!, weight: Number.MIN_VALUE }];
}
