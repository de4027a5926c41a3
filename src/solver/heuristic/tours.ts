import type { Routes } from '../model/routes.js';
import type { Network } from '../problem/network.js';
import { IntList } from './int-list.js';

export const NONE = -1;

/**
 * The routes of all periods as circular linked lists, with changes that can be taken back.
 *
 * Route `period * vehicles + vehicle` starts and ends at node `cells + route`. A stop is the node of its cell,
 * `retailer * periods + period`.
 */
export class Tours {
  readonly cells: number;
  readonly routes: number;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  /** By node; `NONE` for a cell without a visit. */
  readonly routeOf: Int32Array;
  /** `routeOf` as of the last commit. */
  readonly formerRouteOf: Int32Array;
  /** By node: its site in the network. */
  readonly siteOf: Int32Array;
  /** By node: the cost of the leg that leaves it. */
  readonly leg: Float64Array;
  /** By route. */
  readonly stops: Int32Array;
  /** By period. */
  readonly visits: Int32Array;
  /** Since the last commit, in pairs: a cell, and the node that it was removed from behind or `NONE` if inserted. */
  readonly changes = new IntList();
  cost = 0;
  private formerCost = 0;

  constructor(readonly network: Network) {
    const { retailers, periods, vehicles } = network;
    this.cells = retailers * periods;
    this.routes = periods * vehicles;
    const nodes = this.cells + this.routes;
    this.next = new Int32Array(nodes);
    this.previous = new Int32Array(nodes);
    this.routeOf = new Int32Array(nodes);
    this.formerRouteOf = new Int32Array(nodes);
    this.siteOf = new Int32Array(nodes).map((_, node) => Math.min(retailers, Math.floor(node / periods)));
    this.leg = new Float64Array(nodes);
    this.stops = new Int32Array(this.routes);
    this.visits = new Int32Array(periods);
    this.load([]);
  }

  /** The cost of driving from one node to another. */
  between(from: number, to: number): number {
    return this.network.cost[this.siteOf[from] * (this.network.retailers + 1) + this.siteOf[to]];
  }

  insert(cell: number, after: number): void {
    this.changes.push(cell);
    this.changes.push(NONE);
    this.link(cell, after);
  }

  remove(cell: number): void {
    this.changes.push(cell);
    this.changes.push(this.previous[cell]);
    this.unlink(cell);
  }

  commit(): void {
    const { items, length } = this.changes;
    for (let k = 0; k < length; k += 2) this.formerRouteOf[items[k]] = this.routeOf[items[k]];
    this.changes.clear();
    this.formerCost = this.cost;
  }

  rollBack(): void {
    const { items, length } = this.changes;
    for (let k = length - 2; k >= 0; k -= 2) {
      if (items[k + 1] === NONE) this.unlink(items[k]);
      else this.link(items[k], items[k + 1]);
    }
    this.changes.clear();
    this.cost = this.formerCost;
  }

  /** Replaces all routes, and commits. */
  load(routes: Routes): void {
    const { cells, network } = this;
    this.routeOf.fill(NONE);
    for (let node = cells; node < cells + this.routes; node++) {
      this.next[node] = this.previous[node] = node;
      this.routeOf[node] = node - cells;
    }
    this.leg.fill(0);
    this.stops.fill(0);
    this.visits.fill(0);
    this.cost = 0;
    routes.forEach((fleet, period) =>
      fleet.forEach((route, vehicle) => {
        const depot = cells + period * network.vehicles + vehicle;
        for (const retailer of route) this.link(retailer * network.periods + period, this.previous[depot]);
      }),
    );
    this.formerRouteOf.set(this.routeOf);
    this.changes.clear();
    this.formerCost = this.cost;
  }

  retailersOf(route: number, next: Int32Array = this.next): number[] {
    const { cells, siteOf } = this;
    const retailers: number[] = [];
    for (let node = next[cells + route]; node < cells; node = next[node]) retailers.push(siteOf[node]);
    return retailers;
  }

  /** The routes now, or those of an earlier copy of `next`. */
  toRoutes(next: Int32Array = this.next): Routes {
    const { periods, vehicles } = this.network;
    const routes: Routes = Array.from({ length: periods }, () => []);
    for (let route = 0; route < this.routes; route++) {
      const stops = this.retailersOf(route, next);
      if (stops.length > 0) routes[Math.floor(route / vehicles)].push(stops);
    }
    return routes;
  }

  private link(cell: number, after: number): void {
    const { next, previous, leg } = this;
    const before = next[after];
    const route = this.routeOf[after];
    const old = leg[after];
    next[after] = previous[before] = cell;
    next[cell] = before;
    previous[cell] = after;
    leg[after] = this.between(after, cell);
    leg[cell] = this.between(cell, before);
    this.cost += leg[after] + leg[cell] - old;
    this.routeOf[cell] = route;
    this.stops[route]++;
    this.visits[cell - this.siteOf[cell] * this.network.periods]++;
  }

  private unlink(cell: number): void {
    const { next, previous, leg } = this;
    const after = previous[cell];
    const before = next[cell];
    const old = leg[after] + leg[cell];
    next[after] = before;
    previous[before] = after;
    leg[after] = this.between(after, before);
    this.cost += leg[after] - old;
    this.stops[this.routeOf[cell]]--;
    this.visits[cell - this.siteOf[cell] * this.network.periods]--;
    this.routeOf[cell] = NONE;
  }
}
