import type { Instance, Model } from '../model/instance.js';
import { usesScenarios } from '../model/settings.js';

/** Powers of two, so that a change of units rounds nothing. */
export interface Units {
  quantity: number;
  money: number;
}

/** HiGHS' tolerances are absolute. In these units the largest demand and the typical cost are about 100. */
export function workingUnits(instance: Instance, model: Model, typicalCost = 100): Units {
  const { scenarios } = instance;
  const listed = usesScenarios(model) && scenarios?.kind === 'listed' ? scenarios.list : [];
  const rows = [...instance.retailers.map((r) => r.demand), ...listed.flatMap((scenario) => scenario.demand)];
  const largest = rows.reduce((most, row) => Math.max(most, ...row), 0);
  return { quantity: unitFor(largest || instance.fleet.capacity), money: unitFor(typicalCost) };
}

function unitFor(amount: number): number {
  return amount > 0 ? 2 ** Math.round(Math.log2(amount / 128)) : 1;
}

/** The same problem, with quantities and money counted in other units. */
export function inUnits(instance: Instance, { quantity, money }: Units): Instance {
  const { product, fleet, depot, retailers, scenarios } = instance;
  const amounts = (values: number[]): number[] => values.map((value) => value / quantity);
  const perUnit = quantity / money;
  return {
    ...instance,
    product: product && { ...product, price: product.price * perUnit },
    fleet: {
      ...fleet,
      capacity: fleet.capacity / quantity,
      distanceCost: fleet.distanceCost / money,
      routeCost: fleet.routeCost / money,
    },
    depot: {
      ...depot,
      stock: depot.stock / quantity,
      supply: depot.supply && amounts(depot.supply),
      holdingCost: depot.holdingCost * perUnit,
    },
    retailers: retailers.map((retailer) => ({
      ...retailer,
      demand: amounts(retailer.demand),
      stock: retailer.stock / quantity,
      capacity: retailer.capacity && retailer.capacity / quantity,
      holdingCost: retailer.holdingCost * perUnit,
    })),
    scenarios:
      scenarios?.kind === 'listed'
        ? { ...scenarios, list: scenarios.list.map((one) => ({ ...one, demand: one.demand.map(amounts) })) }
        : scenarios,
  };
}
