import type { CheapestInsertion } from './cheapest-insertion.js';
import type { Deliveries } from './deliveries.js';
import type { Effort } from './effort.js';
import { IntSet } from './int-list.js';
import { NONE } from './tours.js';

/** The most periods that one reinsertion plans. */
export const WINDOW = 8;
/** The most routes that are offered in one period. */
export const OFFERS = 3;

/**
 * What the routes of a window of periods offer a retailer that is being put back: a place, and room in three
 * tiers. Free room comes first, then room that other visits could give up at `squeezePrice`, then overload.
 * These are estimates, which guide a move; the exact quantities judge it.
 */
export class Offers {
  /** The window is from `start` up to but not including `end`. */
  start = 0;
  end = 0;
  squeezePrice = 0;
  /** The share of a route's price that is charged on its free room. */
  priceShare = 0;
  /** Whether a retailer must reach its first visit beyond the window with as much stock as it does now. */
  keepsLevel = false;
  /** The share of an idle vehicle's round trip that is charged. */
  openingShare = 1;
  /** A period that makes no offers. */
  barred = NONE;
  /** By `period - start`: a limit on the room that all routes offer together. */
  readonly fleetRoom = new Float64Array(WINDOW);
  /** By offer, at `(period - start) * OFFERS + rank`. */
  readonly cost = new Float64Array(WINDOW * OFFERS);
  readonly after = new Int32Array(WINDOW * OFFERS);
  private readonly free = new Float64Array(WINDOW * OFFERS);
  private readonly loose = new Float64Array(WINDOW * OFFERS);
  private readonly freePrice = new Float64Array(WINDOW * OFFERS);
  private readonly loosePrice = new Float64Array(WINDOW * OFFERS);
  /** By route: what the move has added to the loads so far. */
  private readonly addedLoad: Float64Array;
  private readonly addedFirmLoad: Float64Array;
  private readonly changedRoutes: IntSet;

  constructor(
    public deliveries: Deliveries,
    private readonly insertion: CheapestInsertion,
    private readonly effort: Effort,
  ) {
    const { routes } = deliveries.tours;
    this.addedLoad = new Float64Array(routes);
    this.addedFirmLoad = new Float64Array(routes);
    this.changedRoutes = new IntSet(routes);
  }

  /** Begins a move. */
  open(deliveries: Deliveries, start: number, end: number): void {
    const { items, length } = this.changedRoutes;
    this.deliveries = deliveries;
    this.start = start;
    this.end = end;
    this.openingShare = 1;
    this.priceShare = 0;
    this.keepsLevel = false;
    this.barred = NONE;
    this.squeezePrice = deliveries.penalty;
    for (let k = 0; k < end - start; k++) this.fleetRoom[k] = Infinity;
    for (let k = 0; k < length; k++) this.addedLoad[items[k]] = this.addedFirmLoad[items[k]] = 0;
    this.changedRoutes.clear();
  }

  /** Frees the room that a cell's delivery took before the move. */
  release(cell: number): void {
    const { tours, quantity, firm } = this.deliveries;
    const route = tours.formerRouteOf[cell];
    if (route !== NONE) this.addLoad(route, -quantity[cell], -firm[cell]);
  }

  /** Puts a visit into the tours. */
  take(offer: number, cell: number, quantity: number, firm: number): void {
    const { tours } = this.deliveries;
    tours.insert(cell, this.after[offer]);
    this.addLoad(tours.routeOf[cell], quantity, firm);
    this.fleetRoom[(offer / OFFERS) | 0] -= quantity;
  }

  /** Takes the best offer of the window's first period for a given quantity. */
  place(retailer: number, quantity: number, firm: number): void {
    const count = this.gather(retailer, this.start, quantity);
    let best = 0;
    for (let offer = 1; offer < count; offer++) {
      if (this.charge(offer, quantity) < this.charge(best, quantity)) best = offer;
    }
    this.take(best, retailer * this.deliveries.tours.network.periods + this.start, quantity, firm);
  }

  /**
   * Lists the cheapest route, then the cheapest with more room, and last the best one for all that may be wanted.
   * Returns how many were listed.
   */
  gather(retailer: number, period: number, mostWanted: number): number {
    if (period === this.barred) return 0;
    const { insertion, addedLoad, addedFirmLoad } = this;
    const { tours, booked, firmLoad, penalty } = this.deliveries;
    const { vehicles, capacity } = tours.network;
    const slot = period - this.start;
    const most = clamp(this.fleetRoom[slot], 0, mostWanted);
    insertion.find(retailer, period, this.openingShare);
    let roomToBeat = -1;
    let rank = 0;
    for (; rank < OFFERS && roomToBeat < 2 * most; rank++) {
      const offer = slot * OFFERS + rank;
      const roomWorth = rank === OFFERS - 1 ? penalty : 0;
      let least = Infinity;
      let chosen = NONE;
      for (let k = 0; k < insertion.count; k++) {
        const vehicle = insertion.vehicles[k];
        if (insertion.cost[vehicle] >= least) continue;
        const route = period * vehicles + vehicle;
        const free = clamp(capacity - booked[route] - addedLoad[route], 0, most);
        const loose = clamp(capacity - firmLoad[route] - addedFirmLoad[route], free, most);
        const cost = insertion.cost[vehicle] + roomWorth * (2 * most - free - loose);
        if (free + loose <= roomToBeat || cost >= least) continue;
        least = cost;
        chosen = vehicle;
        this.free[offer] = free;
        this.loose[offer] = loose;
      }
      this.effort.steps += 4 + insertion.count;
      if (chosen === NONE) break;
      roomToBeat = this.free[offer] + this.loose[offer];
      this.price(offer, chosen, period * vehicles + chosen);
    }
    return rank;
  }

  /** The most that fits an offer's first tier (0) or first two (1). */
  room(offer: number, tier: number): number {
    return tier === 0 ? this.free[offer] : this.loose[offer];
  }

  /** The cost of the visit with this quantity. */
  charge(offer: number, quantity: number): number {
    const free = this.free[offer];
    if (quantity <= free) return this.cost[offer] + this.freePrice[offer] * quantity;
    const loose = quantity < this.loose[offer] ? quantity : this.loose[offer];
    const overload = (quantity - loose) * this.deliveries.penalty;
    return (
      this.cost[offer] + this.freePrice[offer] * free + this.loosePrice[offer] * (loose - free) + overload
    );
  }

  private price(offer: number, vehicle: number, route: number): void {
    const { price, parent } = this.deliveries;
    const depotPrice = this.priceShare * price[parent[route]];
    const routePrice = this.priceShare * price[route] - depotPrice;
    const dear = routePrice > this.squeezePrice;
    this.cost[offer] = this.insertion.cost[vehicle];
    this.after[offer] = this.insertion.after[vehicle];
    this.freePrice[offer] = depotPrice + (dear ? this.squeezePrice : routePrice);
    this.loosePrice[offer] = depotPrice + (dear ? routePrice : this.squeezePrice);
  }

  private addLoad(route: number, quantity: number, firm: number): void {
    this.changedRoutes.add(route);
    this.addedLoad[route] += quantity;
    this.addedFirmLoad[route] += firm;
  }
}

function clamp(value: number, least: number, most: number): number {
  return value < least ? least : value > most ? most : value;
}
