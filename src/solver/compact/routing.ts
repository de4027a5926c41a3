import { usableVehicles } from '../model/counts.js';
import { distanceFunction } from '../model/distances.js';
import type { Instance } from '../model/instance.js';
import type { Routes } from '../model/routes.js';
import { range, sum, type SparseModel } from './sparse-model.js';

/** The columns of one vehicle in one period. Site 0 is the depot, and site i + 1 is retailer i. */
export interface Tour {
  /** `arcs[from][to]`; -1 from a site to itself. */
  arcs: number[][];
  /** By site. */
  visits: number[];
}

/** `tours[period][vehicle]`. */
export type Tours = Tour[][];

/** The routing rows, which all four models share. */
export function addRouting(program: SparseModel, instance: Instance): Tours {
  return range(instance.periods).map((period) => {
    const tours = range(usableVehicles(instance)).map((k) => addTour(program, instance, k + 1, period + 1));
    for (let site = 1; site <= instance.retailers.length; site++) {
      // (3.13), (4.15)
      program.addRow(['one_visit', site, period + 1], sum(tours.map((tour) => tour.visits[site])), '<=', 1);
    }
    return tours;
  });
}

function addTour(program: SparseModel, instance: Instance, vehicle: number, period: number): Tour {
  const { distanceCost, routeCost } = instance.fleet;
  const distance = distanceFunction(instance);
  const retailers = instance.retailers.length;
  const sites = range(retailers + 1);
  const arcs = sites.map((from) =>
    sites.map((to) =>
      from === to
        ? -1
        : program.addBinary(['arc', from, to, vehicle, period], distanceCost * distance(from, to)),
    ),
  );
  // The depot's visit is binary too, so the vehicle leaves it once at most: (3.12), (4.14).
  const visits = sites.map((site) =>
    program.addBinary(['visit', site, vehicle, period], site ? 0 : routeCost),
  );
  for (const site of sites) {
    // (3.10), (4.12)
    const others = sites.filter((other) => other !== site);
    const leaving = sum(others.map((to) => arcs[site][to]));
    const entering = sum(others.map((from) => arcs[from][site]));
    program.addRow(['leave', site, vehicle, period], [...leaving, [visits[site], -1]], '=', 0);
    program.addRow(['enter', site, vehicle, period], [...entering, [visits[site], -1]], '=', 0);
  }
  // (4.24) and (5.12) count stops. (3.11) and (4.13) count load, which lets through a subtour that delivers nothing.
  const places = range(retailers).map((i) =>
    program.addColumn(['place', i + 1, vehicle, period], { upper: retailers - 1 }),
  );
  for (let from = 1; from <= retailers; from++) {
    for (let to = 1; to <= retailers; to++) {
      if (from === to) continue;
      program.addRow(
        ['order', from, to, vehicle, period],
        [
          [places[from - 1], 1],
          [places[to - 1], -1],
          [arcs[from][to], retailers],
        ],
        '<=',
        retailers - 1,
      );
    }
  }
  return { arcs, visits };
}

/** The routes of an integer solution. */
export function readRoutes(tours: Tours, values: Float64Array): Routes {
  const stops = ({ arcs }: Tour): number[] => {
    const next = (from: number): number => arcs[from].findIndex((arc) => arc >= 0 && values[arc] > 0.5);
    const route: number[] = [];
    for (let site = next(0); site > 0; site = next(site)) route.push(site - 1);
    return route;
  };
  return tours.map((fleet) => fleet.map(stops).filter((route) => route.length > 0));
}

/** Adds a row that cuts off these routes, whichever vehicles run them, and no others. */
export function excludeRoutes(program: SparseModel, tours: Tours, routes: Routes): void {
  const legs = routes.map(
    (period) =>
      new Set(
        period.flatMap((route) => [...route, -1].map((to, k) => `${(route[k - 1] ?? -1) + 1} ${to + 1}`)),
      ),
  );
  const terms = tours.flatMap((fleet, period) =>
    fleet.flatMap(({ arcs }) =>
      arcs.flatMap((row, from) =>
        row.flatMap((arc, to) => (arc < 0 ? [] : sum([arc], legs[period].has(`${from} ${to}`) ? 1 : -1))),
      ),
    ),
  );
  program.addRow(['excluded'], terms, '<=', legs.reduce((count, used) => count + used.size, 0) - 1);
}
