import type { Instance, Model } from '../model/instance.js';
import { planningScenarios } from '../model/scenarios.js';
import { usesScenarios } from '../model/settings.js';
import { addClassicStock } from './classic-stock.js';
import { addLots } from './lots.js';
import { addRobustObjective, addWeightedProfit } from './objective.js';
import { addRouting, type Tours } from './routing.js';
import type { SparseModel } from './sparse-model.js';

/** Writes the thesis' formulation of a model into an empty program. A profit is a negative cost there. */
export function formulate(program: SparseModel, instance: Instance, model: Model): Tours {
  const tours = addRouting(program, instance);
  if (model === 'classic') {
    addClassicStock(program, instance, tours);
    return tours;
  }
  const scenarios = planningScenarios(instance, model);
  const addRobust =
    model === 'robust' && addRobustObjective(program, instance.robust!, scenarios.probabilities);
  const demand = new Float64Array(instance.retailers.length * instance.periods);
  scenarios.probabilities.forEach((probability, scenario) => {
    scenarios.writeDemand(scenario, demand);
    const profit = addLots(program, instance, tours, demand, usesScenarios(model) ? scenario + 1 : undefined);
    if (addRobust) addRobust(profit, scenario);
    else addWeightedProfit(program, profit, probability);
  });
  return tours;
}
