import { scenarioCount } from '../solver/model/counts.js';
import type { Instance } from '../solver/model/instance.js';
import { sizeFault } from '../solver/model/limits.js';
import { formatValue } from './values.js';

/** Rounding in shares such as 1/15. */
const SLACK = 1e-9;

/** Says which values cannot go together, if any, in the names by which a study sets them. */
export function valuesFault(instance: Instance): string | undefined {
  const { product, scenarios, robust, retailers, periods } = instance;
  const said = (name: string, value: number): string => `${name} ${formatValue(name, value)}`;
  if (product && product.discount * Math.min(product.shelfLife, periods) > 1 + SLACK) {
    return `With ${said('discount', product.discount)} and ${said('shelf-life', product.shelfLife)} the price falls below zero.`;
  }
  if (!scenarios) return undefined;
  if (scenarios.kind === 'generated' && scenarios.low > scenarios.high) {
    return `The ${said('demand-low', scenarios.low)} is above the ${said('demand-high', scenarios.high)}.`;
  }
  const count = scenarioCount(instance);
  if (robust) {
    const { budget, deviation, scenarios: planned = count } = robust;
    if (planned !== count && scenarios.kind === 'listed')
      return 'Only generated scenarios take robust-scenarios.';
    if (planned > count) return `The robust model cannot plan on ${planned} of ${count} scenarios.`;
    if (budget > planned) return `The budget ${budget} is above the number of scenarios, ${planned}.`;
    if (budget * deviation > 1 + SLACK) {
      return `The budget ${budget} times the ${said('deviation', deviation)} is above 100%.`;
    }
  }
  return sizeFault(retailers.length, periods, count);
}
