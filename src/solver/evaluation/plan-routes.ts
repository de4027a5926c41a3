import { periodOutOfRange, routeBreaches, unknownRetailer } from '../checker/route-rules.js';
import { InputError } from '../model/errors.js';
import type { Instance } from '../model/instance.js';
import type { Breach, PlanRoutes } from '../model/result.js';
import type { Routes } from '../model/routes.js';

/** Turns a plan's names into indices, and names each rule that its routes break. A route without stops is not run. */
export function readRoutes(instance: Instance, plan: PlanRoutes): { routes: Routes; breaches: Breach[] } {
  const indices = new Map(instance.retailers.map(({ name }, index) => [name, index]));
  const routes: Routes = Array.from({ length: instance.periods }, () => []);
  const breaches: Breach[] = [];
  listed(plan?.periods, 'periods').forEach((entry, index) => {
    const place = `periods[${index}]`;
    const period = entry?.period;
    if (!Number.isInteger(period)) throw new InputError(`The plan's ${place}.period must be a whole number.`);
    const tours = listed(entry.routes, `${place}.routes`)
      .map((route, vehicle) => stopNames(route, `${place}.routes[${vehicle}].stops`))
      .filter((names) => names.length > 0);
    const sent = routes[period - 1];
    if (!sent) {
      if (tours.length > 0) breaches.push(periodOutOfRange(period, instance.periods));
      return;
    }
    for (const names of tours) {
      const vehicle = sent.push(names.flatMap((name) => indices.get(name) ?? []));
      for (const name of names) if (!indices.has(name)) breaches.push(unknownRetailer(name, period, vehicle));
    }
  });
  return { routes, breaches: [...breaches, ...routeBreaches(instance, routes)] };
}

function stopNames(route: { stops: { retailer: string }[] }, place: string): string[] {
  return listed(route?.stops, place).map((stop, index) => {
    if (typeof stop?.retailer === 'string') return stop.retailer;
    throw new InputError(`The plan's ${place}[${index}].retailer must be a name.`);
  });
}

function listed<T>(value: T[], place: string): T[] {
  if (!Array.isArray(value)) throw new InputError(`The plan's ${place} must be a list.`);
  return value;
}
