import { distanceFunction } from '../model/distances.js';
import type { Instance, Model } from '../model/instance.js';
import { usesScenarios } from '../model/settings.js';

/** Powers of two, so that a change of units rounds nothing. */
export interface Units {
  quantity: number;
  money: number;
}

/** HiGHS' tolerances are absolute, so it is given amounts of these sizes, whatever the user counts in. */
const LARGEST_DEMAND = 2 ** 7;
const LARGEST_COST = 2 ** 13;

export function quantityUnit(instance: Instance, model: Model): number {
  const { scenarios } = instance;
  const listed = usesScenarios(model) && scenarios?.kind === 'listed' ? scenarios.list : [];
  const rows = [...instance.retailers.map((r) => r.demand), ...listed.flatMap((scenario) => scenario.demand)];
  const largest = rows.reduce((most, row) => Math.max(most, ...row), 0);
  return powerOfTwoNear((largest || instance.fleet.capacity) / LARGEST_DEMAND);
}

export function workingUnits(instance: Instance, model: Model): Units {
  const { product, fleet, depot, retailers } = instance;
  const quantity = quantityUnit(instance, model);
  const distance = distanceFunction(instance);
  const perUnit = [
    model === 'classic' ? depot.holdingCost : product!.price,
    ...retailers.map((r) => r.holdingCost),
  ];
  // A huge distance stands for a closed road, so the nearest retailer sets the scale.
  const nearest = Math.min(...retailers.map((_, i) => distance(0, i + 1) || Infinity));
  const trip = fleet.routeCost + (nearest < Infinity ? 2 * fleet.distanceCost * nearest : 0);
  const largest = Math.max(trip, Math.max(...perUnit) * quantity * LARGEST_DEMAND);
  return { quantity, money: powerOfTwoNear(largest / LARGEST_COST) };
}

function powerOfTwoNear(amount: number): number {
  return amount > 0 ? 2 ** Math.round(Math.log2(amount)) : 1;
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
