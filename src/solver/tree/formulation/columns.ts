import type { Network } from '../../problem/network.js';

/**
 * Where each variable stands among the columns. There is no vehicle index: a period has a number of routes, a
 * visit for each retailer, and an edge for each pair of sites, or an arc each way when costs are asymmetric.
 */
export class Columns {
  readonly sites: number;
  /** The number of routes in the whole horizon. The number in period t is column t. */
  readonly allRoutes: number;
  readonly firstVisit: number;
  /** The cost of the scenarios that the master's own stock columns miss. It is the first continuous column. */
  readonly recourse: number;
  readonly firstStock: number;
  readonly firstEdge: number;
  readonly count: number;

  constructor(
    readonly network: Network,
    stockColumns: number,
  ) {
    const { retailers, periods } = network;
    this.sites = retailers + 1;
    this.allRoutes = periods;
    this.firstVisit = periods + 1;
    this.recourse = this.firstVisit + retailers * periods;
    this.firstStock = this.recourse + 1;
    this.firstEdge = this.firstStock + stockColumns;
    this.count = this.firstEdge + periods * this.sites ** 2;
  }

  visit(retailer: number, period: number): number {
    return this.firstVisit + retailer * this.network.periods + period;
  }

  edge(period: number, from: number, to: number): number {
    const pair = this.network.symmetric && from > to ? to * this.sites + from : from * this.sites + to;
    return this.firstEdge + period * this.sites * this.sites + pair;
  }

  periodOf(edge: number): number {
    return Math.floor((edge - this.firstEdge) / (this.sites * this.sites));
  }

  tailOf(edge: number): number {
    return Math.floor((edge - this.firstEdge) / this.sites) % this.sites;
  }

  headOf(edge: number): number {
    return (edge - this.firstEdge) % this.sites;
  }

  isInteger(column: number): boolean {
    return column < this.recourse || column >= this.firstEdge;
  }
}
