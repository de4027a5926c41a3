import type { CheapestInsertion } from './cheapest-insertion.js';
import type { Deliveries } from './deliveries.js';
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
  /** By `route - start * vehicles`: the loads as the move has left them so far. */
  private readonly load: Float64Array;
  private readonly firmLoad: Float64Array;

  constructor(
    public deliveries: Deliveries,
    private readonly insertion: CheapestInsertion,
  ) {
    this.load = new Float64Array(WINDOW * insertion.cost.length);
    this.firmLoad = new Float64Array(this.load.length);
  }

  /** Begins a move. */
  open(deliveries: Deliveries, start: number, end: number): void {
    const { vehicles } = deliveries.tours.network;
    this.deliveries = deliveries;
    this.start = start;
    this.end = end;
    this.openingShare = 1;
    this.priceShare = 0;
    this.keepsLevel = false;
    this.barred = NONE;
    this.squeezePrice = deliveries.penalty;
    for (let k = 0; k < end - start; k++) this.fleetRoom[k] = Infinity;
    for (let k = 0; k < (end - start) * vehicles; k++) {
      this.load[k] = deliveries.booked[start * vehicles + k];
      this.firmLoad[k] = deliveries.firmLoad[start * vehicles + k];
    }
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

  /** Lists the cheapest route, then the cheapest with more room, and so on. Returns how many were listed. */
  gather(retailer: number, period: number, mostWanted: number): number {
    if (period === this.barred) return 0;
    const { deliveries, insertion, load, firmLoad } = this;
    const { tours, price, parent } = deliveries;
    const { vehicles, capacity } = tours.network;
    const { cost } = insertion;
    const slot = period - this.start;
    const most = Math.max(0, Math.min(mostWanted, this.fleetRoom[slot]));
    insertion.find(retailer, period, this.openingShare);
    let roomToBeat = -1;
    let offer = slot * OFFERS;
    while (offer < (slot + 1) * OFFERS && roomToBeat < 2 * most) {
      const vehicle = insertion.takeCheapest();
      if (vehicle === NONE) break;
      const free = clamp(capacity - load[slot * vehicles + vehicle], 0, most);
      const loose = clamp(capacity - firmLoad[slot * vehicles + vehicle], free, most);
      if (free + loose <= roomToBeat) continue;
      roomToBeat = free + loose;
      const route = period * vehicles + vehicle;
      const depotPrice = this.priceShare * price[parent[route]];
      const routePrice = this.priceShare * price[route] - depotPrice;
      const dear = routePrice > this.squeezePrice;
      this.cost[offer] = cost[vehicle];
      this.after[offer] = insertion.after[vehicle];
      this.free[offer] = free;
      this.loose[offer] = loose;
      this.freePrice[offer] = depotPrice + (dear ? this.squeezePrice : routePrice);
      this.loosePrice[offer++] = depotPrice + (dear ? routePrice : this.squeezePrice);
    }
    return offer - slot * OFFERS;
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

  private addLoad(route: number, quantity: number, firm: number): void {
    const k = route - this.start * this.insertion.cost.length;
    this.load[k] += quantity;
    this.firmLoad[k] += firm;
  }
}

function clamp(value: number, least: number, most: number): number {
  return value < least ? least : value > most ? most : value;
}
