import { distanceFunction } from '../../../src/solver/model/distances.js';
import type { Instance } from '../../../src/solver/model/instance.js';

/** One period's routes. Each is a set of retailers as a bit mask, driven in its cheapest order. */
export interface FleetChoice {
  sets: number[];
  cost: number;
}

/** Every way to send the fleet out in one period, the cheapest first. */
export function fleetChoices(instance: Instance): FleetChoice[] {
  let partitions: number[][] = [[]];
  for (let retailer = 0; retailer < instance.retailers.length; retailer++) {
    const bit = 1 << retailer;
    partitions = partitions.flatMap((sets) => [
      sets,
      ...sets.map((set, k) => sets.with(k, set | bit)),
      ...(sets.length < instance.fleet.vehicles ? [[...sets, bit]] : []),
    ]);
  }
  const cheapest = (set: number) =>
    Math.min(...orders(members(set)).map((order) => routeCost(instance, order)));
  return partitions
    .map((sets) => ({ sets, cost: sets.reduce((sum, set) => sum + cheapest(set), 0) }))
    .sort((a, b) => a.cost - b.cost);
}

export function members(set: number): number[] {
  return [...Array(32 - Math.clz32(set)).keys()].filter((retailer) => set & (1 << retailer));
}

export function routeCost(instance: Instance, stops: number[]): number {
  const distance = distanceFunction(instance);
  const sites = [0, ...stops.map((retailer) => retailer + 1), 0];
  const length = sites.slice(1).reduce((sum, site, k) => sum + distance(sites[k], site), 0);
  return instance.fleet.routeCost + instance.fleet.distanceCost * length;
}

function orders(items: number[]): number[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((item, k) => orders(items.toSpliced(k, 1)).map((rest) => [item, ...rest]));
}
