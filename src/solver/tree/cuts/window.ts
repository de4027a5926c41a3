import type { Group } from '../formulation/groups.js';
import type { Lots } from '../formulation/lots.js';
import type { Point } from '../lp/point.js';
import { Bypassed } from './bypassed.js';

/** One retailer's demand of one period, as far as the window's lots can serve it. Amounts are in vehicle loads. */
export interface Item {
  /** In the order of delivery. The last one's reach bounds them all together. */
  readonly lots: number[];
  flow: number;
  reach: number;
}

/** The stock columns of one group. */
export interface Stock {
  readonly lots: Lots;
  readonly group: Group;
  readonly firstColumn: number;
}

/** A point's edges and visits, added up over the periods `first` to `last`. */
export class Window {
  readonly visits: Float64Array;
  readonly bypassed: Bypassed;
  /** Between retailers only. A pair may be listed more than once. */
  readonly neighbours: { retailer: number; value: number }[][];

  constructor(
    readonly point: Point,
    readonly first: number,
    readonly last: number,
  ) {
    const depot = point.layout.sites - 1;
    this.visits = new Float64Array(depot);
    this.bypassed = new Bypassed(point.layout.network, this.visits);
    this.neighbours = Array.from({ length: depot }, () => []);
    for (let period = first; period <= last; period++) {
      for (let retailer = 0; retailer < depot; retailer++)
        this.visits[retailer] += point.visit(retailer, period);
      for (const { from, to, value } of point.edges[period]) {
        if (from === depot || to === depot) continue;
        this.neighbours[from].push({ retailer: to, value });
        this.neighbours[to].push({ retailer: from, value });
      }
    }
  }

  /** How often vehicles enter the set. */
  entries(retailers: number[]): number {
    const member = new Uint8Array(this.visits.length);
    let entries = 0;
    for (const retailer of retailers) {
      entries += this.visits[retailer];
      for (const edge of this.neighbours[retailer]) if (member[edge.retailer]) entries -= edge.value;
      member[retailer] = 1;
    }
    return entries;
  }

  /** By retailer. */
  items({ lots, group, firstColumn }: Stock): Item[][] {
    const { periods, capacity } = this.point.layout.network;
    const { values } = this.point;
    return this.neighbours.map((_, retailer) => {
      const items: Item[] = [];
      const bySale: Item[] = [];
      const start = retailer * periods + this.first;
      for (let lot = lots.first[start]; lot < lots.first[start + this.last - this.first + 1]; lot++) {
        if (group.size[lot] === 0) continue;
        const sale = lots.cell[lot] - start + lots.age[lot];
        if (!bySale[sale]) items.push((bySale[sale] = { lots: [], flow: 0, reach: 0 }));
        const item = bySale[sale];
        item.lots.push(lot);
        item.flow += (values[firstColumn + lot] * group.size[lot]) / capacity;
        item.reach = group.reach[lot] / capacity;
      }
      return items;
    });
  }
}
