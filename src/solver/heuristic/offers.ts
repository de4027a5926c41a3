import type { CheapestInsertion } from './cheapest-insertion.js';
import type { Deliveries } from './deliveries.js';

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
  /** The share of an idle vehicle's round trip that is charged. */
  openingShare = 1;
  /** By `period - start`: added to the cost of each visit. */
  readonly toll = new Float64Array(WINDOW);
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
    for (let k = 0; k < end - start; k++) this.toll[k] = 0;
    for (let k = 0; k < (end - start) * vehicles; k++) {
      this.load[k] = deliveries.booked[start * vehicles + k];
      this.firmLoad[k] = deliveries.firmLoad[start * vehicles + k];
    }
  }

  /** Takes a visit out of the tours. */
  withdraw(cell: number): void {
    const { tours, quantity, firm } = this.deliveries;
    this.addLoad(tours.routeOf[cell], -quantity[cell], -firm[cell]);
    tours.remove(cell);
  }

  /** Puts a visit into the tours. */
  take(offer: number, cell: number, quantity: number, firm: number): void {
    const { tours } = this.deliveries;
    tours.insert(cell, this.after[offer]);
    this.addLoad(tours.routeOf[cell], quantity, firm);
  }

  /** Lists the cheapest route, then the cheapest with more room, and so on. Returns how many were listed. */
  gather(retailer: number, period: number, mostWanted: number): number {
    const { deliveries, insertion, load, firmLoad } = this;
    const { tours, price, parent } = deliveries;
    const { vehicles, capacity } = tours.network;
    const slot = period - this.start;
    if (this.toll[slot] === Infinity) return 0;
    insertion.find(retailer, period);
    let roomToBeat = -1;
    for (let rank = 0; rank < OFFERS; rank++) {
      const offer = slot * OFFERS + rank;
      let least = Infinity;
      let chosen = -1;
      for (let vehicle = 0; vehicle < vehicles; vehicle++) {
        const idle = tours.stops[period * vehicles + vehicle] === 0;
        const cost = idle ? insertion.cost[vehicle] * this.openingShare : insertion.cost[vehicle];
        if (!(cost < least)) continue;
        const free = Math.max(0, capacity - load[slot * vehicles + vehicle]);
        const loose = Math.max(free, capacity - firmLoad[slot * vehicles + vehicle]);
        if (Math.min(free, mostWanted) + Math.min(loose, mostWanted) <= roomToBeat) continue;
        least = cost;
        chosen = vehicle;
        this.free[offer] = free;
        this.loose[offer] = loose;
      }
      if (chosen < 0) return rank;
      const route = period * vehicles + chosen;
      const depotPrice = price[parent[route]];
      const routePrice = price[route] - depotPrice;
      this.cost[offer] = least + this.toll[slot];
      this.after[offer] = insertion.after[chosen];
      this.freePrice[offer] = this.priceShare * (depotPrice + Math.min(routePrice, this.squeezePrice));
      this.loosePrice[offer] =
        this.priceShare * depotPrice + Math.max(this.priceShare * routePrice, this.squeezePrice);
      if (this.free[offer] >= mostWanted) return rank + 1;
      roomToBeat = this.free[offer] + Math.min(this.loose[offer], mostWanted);
    }
    return OFFERS;
  }

  /** The most that fits an offer's first tier (0) or first two (1). */
  room(offer: number, tier: number): number {
    return tier === 0 ? this.free[offer] : this.loose[offer];
  }

  /** The cost of the visit with this quantity. */
  charge(offer: number, quantity: number): number {
    const free = this.free[offer];
    if (quantity <= free) return this.cost[offer] + this.freePrice[offer] * quantity;
    const loose = Math.min(quantity, this.loose[offer]);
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
