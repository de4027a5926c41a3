import type { Corridor } from './corridor.js';
import { IntSet } from './int-list.js';
import { Journal } from './journal.js';
import { NONE, type Tours } from './tours.js';

/**
 * The quantities of one corridor on the current tours, with a price on each capacity: the state of a primal-dual
 * method for the minimum-cost flow. Each retailer's quantities are always its best at the prices.
 *
 * Goods reach a route from the root, through a chain of the depot's periods if its supply can bind. Each such
 * supply node books an amount from its parent, and pays `penalty` for each unit above its limit. Once no node
 * has an imbalance, the quantities are optimal.
 */
export class Deliveries {
  /** By cell. */
  readonly quantity: Float64Array;
  readonly lost: Float64Array;
  readonly level: Float64Array;
  /** By supply node: the routes, then the depot's periods, then the root. */
  readonly price: Float64Array;
  readonly booked: Float64Array;
  /** What is drawn from the node, less what it has booked. */
  readonly imbalance: Float64Array;
  readonly limit: Float64Array;
  readonly parent: Int32Array;
  readonly root: number;
  /** By cell: the part of a delivery that no other visit could take over. */
  readonly firm: Float64Array;
  /** By route. */
  readonly firmLoad: Float64Array;
  /** Holds every node with an imbalance. */
  readonly unsettled: IntSet;
  readonly journal = new Journal();
  penalty = 0;
  /** The Lagrangian bound on stock cost plus penalties. It is exact when no node has an imbalance. */
  cost = 0;
  /** The number of nodes that are booked above their limit. */
  overloads = 0;
  private formerCost = 0;
  private formerOverloads = 0;
  private readonly sources: Int32Array;
  private readonly sourcePrice: Float64Array;
  private readonly planned: Float64Array;

  constructor(
    readonly tours: Tours,
    readonly corridor: Corridor,
  ) {
    const { cells, routes } = tours;
    const { periods, vehicles, capacity } = tours.network;
    const { shippable } = corridor;
    this.root = routes + (shippable ? periods : 0);
    this.quantity = new Float64Array(cells);
    this.lost = new Float64Array(cells);
    this.level = new Float64Array(cells);
    this.firm = new Float64Array(cells);
    this.firmLoad = new Float64Array(routes);
    this.price = new Float64Array(this.root + 1);
    this.booked = new Float64Array(this.root + 1);
    this.imbalance = new Float64Array(this.root + 1);
    this.limit = new Float64Array(this.root).fill(capacity);
    if (shippable) this.limit.set(shippable, routes);
    this.parent = new Int32Array(this.root).map((_, node) => {
      if (!shippable) return this.root;
      return node < routes ? routes + Math.floor(node / vehicles) : node + 1;
    });
    this.unsettled = new IntSet(this.root);
    this.sources = new Int32Array(periods);
    this.sourcePrice = new Float64Array(periods);
    this.planned = new Float64Array(periods);
  }

  /** Empties everything. Each retailer must then be planned again. */
  reset(penalty: number): void {
    const { quantity, lost, level, firm, firmLoad, price, booked, imbalance } = this;
    for (const array of [quantity, lost, level, firm, firmLoad, price, booked, imbalance]) array.fill(0);
    this.penalty = penalty;
    this.cost = this.corridor.constant;
    this.overloads = 0;
    this.unsettled.clear();
    this.commit();
  }

  /** Gives a retailer whose visits have changed its best quantities. False if the visits cannot meet its demand. */
  replan(retailer: number): boolean {
    const { journal, quantity, lost, level, firm, firmLoad, price, planned, tours } = this;
    const { floor, ceiling, unitCost } = this.corridor;
    const { periods } = tours.network;
    const first = retailer * periods;
    if (!this.plan(first)) return false;
    let reached = 0;
    let fullest = 0;
    for (let cell = first; cell < first + periods; cell++) {
      const former = tours.formerRouteOf[cell];
      const route = tours.routeOf[cell];
      const sent = planned[cell - first];
      let needed = 0;
      if (route !== NONE) {
        let nextVisit = cell + 1;
        while (nextVisit < first + periods && tours.routeOf[nextVisit] === NONE) nextVisit++;
        needed = Math.max(
          0,
          Math.min(floor[nextVisit - 1], ceiling[cell]) -
            Math.max(fullest, cell > first ? floor[cell - 1] : 0),
        );
        fullest = ceiling[cell];
      }
      if (former !== route || sent !== quantity[cell]) {
        if (former !== NONE) this.draw(former, -quantity[cell], unitCost[cell] + price[former]);
        if (route !== NONE) this.draw(route, sent, unitCost[cell] + price[route]);
        journal.set(quantity, cell, sent);
      }
      if (former !== route || needed !== firm[cell]) {
        if (former !== NONE) journal.add(firmLoad, former, -firm[cell]);
        if (route !== NONE) journal.add(firmLoad, route, needed);
        journal.set(firm, cell, needed);
      }
      journal.set(level, cell, (reached += sent + lost[cell]));
    }
    return true;
  }

  /** Changes what a node books from its parent. */
  book(node: number, amount: number): void {
    const threshold = this.limit[node] + 10 * this.corridor.noise;
    if (this.booked[node] > threshold) this.overloads--;
    this.journal.add(this.booked, node, amount);
    if (this.booked[node] > threshold) this.overloads++;
  }

  commit(): void {
    this.journal.commit();
    this.formerCost = this.cost;
    this.formerOverloads = this.overloads;
  }

  rollBack(): void {
    this.journal.rollBack();
    this.unsettled.clear();
    this.cost = this.formerCost;
    this.overloads = this.formerOverloads;
  }

  private draw(route: number, amount: number, unitPrice: number): void {
    this.cost += amount * unitPrice;
    this.journal.add(this.imbalance, route, amount);
    this.unsettled.add(route);
  }

  /**
   * Fills `planned` and `lost`: each unit comes from the cheapest visit that is early enough and has room. The
   * visits that may still be the cheapest wait in a queue, in rising order of both period and price.
   */
  private plan(first: number): boolean {
    const { sources, sourcePrice, planned, price, lost } = this;
    const { floor, ceiling, unitCost, lostSaleCost, noise } = this.corridor;
    const { routeOf } = this.tours;
    const end = first + planned.length;
    let front = 0;
    let back = 0;
    let level = 0;
    for (let cell = first; cell <= end; cell++) {
      // Past the horizon comes stock that is never sold, which is sent only at a negative price.
      const wanted = cell < end ? floor[cell] : Infinity;
      const fallback = cell < end ? lostSaleCost + unitCost[cell] : 0;
      if (cell < end) planned[cell - first] = 0;
      if (cell < end && routeOf[cell] !== NONE) {
        const offered = unitCost[cell] + price[routeOf[cell]];
        while (back > front && sourcePrice[back - 1] >= offered) back--;
        sources[back] = cell;
        sourcePrice[back++] = offered;
      }
      while (level < wanted && front < back && sourcePrice[front] < fallback) {
        const source = sources[front];
        const reach = Math.min(wanted, ceiling[source]);
        if (reach > level) {
          planned[source - first] += reach - level;
          level = reach;
        }
        if (level < wanted) front++;
      }
      if (cell === end) break;
      const short = wanted - level > noise ? wanted - level : 0;
      level = wanted;
      if (short === lost[cell]) continue;
      if (fallback === Infinity) return false;
      this.cost += fallback * (short - lost[cell]);
      this.journal.set(lost, cell, short);
    }
    return true;
  }
}
