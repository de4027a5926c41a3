import { usableVehicles } from '../model/counts.js';
import { distanceFunction } from '../model/distances.js';
import type { Instance } from '../model/instance.js';
import type { Routes } from '../model/routes.js';

/** The routing side of a problem. Retailers are sites 0 to `retailers - 1`, and the depot is site `retailers`. */
export interface Network {
  readonly retailers: number;
  readonly periods: number;
  /** No more than there are retailers. */
  readonly vehicles: number;
  readonly capacity: number;
  /** At `from * (retailers + 1) + to`. Each leg at the depot carries half the route cost. */
  readonly cost: Float64Array;
  readonly symmetric: boolean;
}

export function buildNetwork(instance: Instance): Network {
  const { fleet, periods } = instance;
  const retailers = instance.retailers.length;
  const sites = retailers + 1;
  const distance = distanceFunction(instance);
  const cost = new Float64Array(sites * sites);
  let symmetric = true;
  for (let from = 0; from < sites; from++) {
    for (let to = 0; to < sites; to++) {
      if (from === to) continue;
      const atDepot = from === retailers || to === retailers;
      cost[from * sites + to] =
        fleet.distanceCost * distance((from + 1) % sites, (to + 1) % sites) +
        (atDepot ? fleet.routeCost / 2 : 0);
      if (to < from && cost[from * sites + to] !== cost[to * sites + from]) symmetric = false;
    }
  }
  const vehicles = usableVehicles(instance);
  return { retailers, periods, vehicles, capacity: fleet.capacity, cost, symmetric };
}

export function routingCost({ retailers: depot, cost }: Network, routes: Routes): number {
  let total = 0;
  for (const route of routes.flat()) {
    let from = depot;
    for (const to of [...route, depot]) {
      total += cost[from * (depot + 1) + to];
      from = to;
    }
  }
  return total;
}
