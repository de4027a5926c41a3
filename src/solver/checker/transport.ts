import { distanceFunction } from '../model/distances.js';
import type { Instance } from '../model/instance.js';
import type { PeriodPlan, RetailerOutcome } from '../model/result.js';
import type { Routes } from '../model/routes.js';
import { exceeds, units, type BreachLog } from './breach-log.js';

/** Returns a check that goods arrive only at stops, in quantities that the vehicles can carry. */
export function loadCheck(
  instance: Instance,
  routes: Routes,
  log: BreachLog,
): (delivered: Float64Array) => void {
  const { periods, retailers, fleet } = instance;
  const visited = new Uint8Array(retailers.length * periods);
  const tours = routes.flatMap((sent, index) =>
    sent.map((route, position) => {
      const cells = route.map((stop) => stop * periods + index);
      for (const cell of cells) visited[cell] = 1;
      return { period: index + 1, vehicle: position + 1, cells };
    }),
  );
  return (delivered) => {
    for (let cell = 0; cell < visited.length; cell++) {
      const quantity = delivered[cell];
      const valid = quantity >= 0 && quantity < Infinity;
      if (valid && (visited[cell] || quantity === 0)) continue;
      const [period, retailer] = [(cell % periods) + 1, retailers[Math.floor(cell / periods)].name];
      const [rule, fault] = valid
        ? ['no-visit', ' without a visit']
        : ['invalid-quantity', ', which is not a quantity'];
      const message = `In period ${period}, ${retailer} receives ${units(quantity)}${fault}.`;
      log.add({ rule, message, period, retailer });
    }
    for (const { period, vehicle, cells } of tours) {
      let load = 0;
      for (const cell of cells) load += delivered[cell];
      if (!exceeds(load, fleet.capacity)) continue;
      const message = `In period ${period}, vehicle ${vehicle} carries ${units(load)}, above its capacity of ${units(fleet.capacity)}.`;
      log.add({ rule: 'vehicle-capacity', message, period, vehicle });
    }
  };
}

/** The depot's stock at the end of each period. A period's supply may be shipped in that period. */
export function followDepot({ depot }: Instance, plans: PeriodPlan[], log: BreachLog): number[] {
  let stock = depot.stock;
  let received = stock;
  return plans.map(({ period, routes }) => {
    if (!depot.supply) return stock;
    const shipped = routes.reduce((sum, route) => sum + route.load, 0);
    stock += depot.supply[period - 1];
    received += depot.supply[period - 1];
    if (exceeds(shipped, stock, received)) {
      const message = `In period ${period}, ${depot.name} ships ${units(shipped)}, but has only ${units(stock)}.`;
      log.add({ rule: 'depot-stock', message, period });
    }
    return (stock = Math.max(0, stock - shipped));
  });
}

/** The routes with their quantities, lengths and costs. */
export function describeRoutes(
  instance: Instance,
  routes: Routes,
  retailers: RetailerOutcome[],
): PeriodPlan[] {
  const between = distanceFunction(instance);
  const { distanceCost, routeCost } = instance.fleet;
  return Array.from({ length: instance.periods }, (_, index) => ({
    period: index + 1,
    routes: (routes[index] ?? []).map((route, position) => {
      const sites = [0, ...route.map((stop) => stop + 1), 0];
      const distance = sites.slice(1).reduce((sum, to, leg) => sum + between(sites[leg], to), 0);
      const stops = route.map((stop) => ({
        retailer: retailers[stop].name,
        quantity: retailers[stop].delivered[index],
      }));
      const load = stops.reduce((sum, stop) => sum + stop.quantity, 0);
      return { vehicle: position + 1, stops, load, distance, cost: distance * distanceCost + routeCost };
    }),
  }));
}
