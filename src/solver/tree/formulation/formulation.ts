import type { Network } from '../../problem/network.js';
import { Columns } from './columns.js';
import { RowBuilder, type Row } from './row.js';

/** Minimise `offset + cost · x` over `0 ≤ x ≤ upper` and the rows. The cuts complete it. */
export interface Formulation {
  readonly layout: Columns;
  readonly cost: Float64Array;
  readonly upper: Float64Array;
  readonly rows: Row[];
  offset: number;
}

/** Routes, visits and edges, tied by degree equations, with room for the stock side's columns. */
export function routingFormulation(network: Network, stockColumns: number): Formulation {
  const { retailers: depot, periods, vehicles, symmetric } = network;
  const layout = new Columns(network, stockColumns);
  const cost = new Float64Array(layout.count);
  const upper = new Float64Array(layout.count).fill(1, layout.firstVisit, layout.recourse);
  const rows: Row[] = [];
  const allRoutes = new RowBuilder(layout).add(layout.allRoutes, -1);
  upper[layout.allRoutes] = vehicles * periods;
  for (let period = 0; period < periods; period++) {
    upper[period] = vehicles;
    allRoutes.add(period, 1);
    for (let site = 0; site <= depot; site++) {
      for (let to = symmetric ? site + 1 : 0; to <= depot; to++) {
        if (to === site) continue;
        cost[layout.edge(period, site, to)] = network.cost[site * layout.sites + to];
        upper[layout.edge(period, site, to)] = symmetric && to === depot ? 2 : 1;
      }
      const passes = site === depot ? period : layout.visit(site, period);
      const degree = (leaving: boolean, entering: boolean): Row =>
        new RowBuilder(layout)
          .add(passes, symmetric ? -2 : -1)
          .equals(0, { period, site, leaving, entering });
      rows.push(...(symmetric ? [degree(true, true)] : [degree(true, false), degree(false, true)]));
    }
  }
  rows.push(allRoutes.equals(0));
  return { layout, cost, upper, rows, offset: 0 };
}
