import type { Instance } from '../model/instance.js';
import type { Breach } from '../model/result.js';
import type { Routes } from '../model/routes.js';

/** The rules that routes can break whatever they carry. */
export function routeBreaches({ periods, fleet, retailers }: Instance, routes: Routes): Breach[] {
  const breaches: Breach[] = [];
  routes.forEach((sent, index) => {
    const period = index + 1;
    if (period > periods && sent.length > 0) breaches.push(periodOutOfRange(period, periods));
    if (sent.length > fleet.vehicles) {
      const message = `Period ${period} has ${sent.length} routes, but the fleet can run only ${fleet.vehicles}.`;
      breaches.push({ rule: 'fleet-size', message, period });
    }
    const visited = new Set<number>();
    sent.forEach((route, position) => {
      const vehicle = position + 1;
      for (const stop of route) {
        const retailer = retailers[stop]?.name;
        if (retailer === undefined) {
          breaches.push(unknownRetailer(`#${stop + 1}`, period, vehicle));
        } else if (visited.has(stop)) {
          const message = `${retailer} is visited more than once in period ${period}.`;
          breaches.push({ rule: 'one-visit', message, period, vehicle, retailer });
        }
        visited.add(stop);
      }
    });
  });
  return breaches;
}

export function periodOutOfRange(period: number, periods: number): Breach {
  const message = `The plan has routes in period ${period}, but the horizon covers periods 1 to ${periods}.`;
  return { rule: 'period-out-of-range', message, period };
}

export function unknownRetailer(retailer: string, period: number, vehicle: number): Breach {
  const message = `Vehicle ${vehicle} stops at "${retailer}" in period ${period}, but there is no such retailer.`;
  return { rule: 'unknown-retailer', message, period, vehicle, retailer };
}
