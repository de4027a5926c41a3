import type { Instance, Model } from '../model/instance.js';
import type { Result } from '../model/result.js';
import { usesScenarios } from '../model/settings.js';

/** Listed scenarios with more demand values than this would dwarf the rest of a result. */
const MAX_KEPT_DEMAND_VALUES = 500_000;

/** A result from the fields that are known. The others say that there is no plan. */
export function buildResult(
  instance: Instance,
  {
    model,
    method,
    status,
    seconds,
    ...known
  }: Pick<Result, 'model' | 'method' | 'status' | 'seconds'> & Partial<Result>,
): Result {
  const { scenarios, retailers, periods } = instance;
  const listed = scenarios?.kind === 'listed' ? scenarios.list.length : 0;
  const stated = Object.entries(known).filter(([, value]) => value !== undefined);
  return {
    format: 1,
    model,
    method,
    status,
    objective: null,
    bound: null,
    gap: null,
    seconds,
    periods: [],
    breakdown: null,
    totals: null,
    retailers: [],
    ...Object.fromEntries(stated),
    instance:
      listed * retailers.length * periods > MAX_KEPT_DEMAND_VALUES ? withoutScenarios(instance) : instance,
  };
}

/** What is copied to a worker. */
export function neededBy(model: Model, instance: Instance): Instance {
  return usesScenarios(model) ? instance : withoutScenarios(instance);
}

function withoutScenarios(instance: Instance): Instance {
  const rest = { ...instance };
  delete rest.scenarios;
  return rest;
}
