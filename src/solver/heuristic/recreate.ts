import { CheapestInsertion } from './cheapest-insertion.js';
import type { Effort, Pausable } from './effort.js';
import type { IntSet } from './int-list.js';
import { LotSizing } from './lot-sizing.js';
import type { Neighbours } from './neighbours.js';
import { OFFERS, Offers, WINDOW } from './offers.js';
import type { Random } from './random.js';
import type { Solution } from './solution.js';
import { NONE } from './tours.js';

/** The price of room that other visits must give up is drawn between this share of the penalty and all of it. */
const LEAST_SQUEEZE = 0.01;
const PRICE_SHARE = 0.5;

/** Takes retailers out of a window of periods and puts them back greedily, one after another. */
export class Recreate {
  readonly offers: Offers;
  private readonly lotSizing: LotSizing;
  private readonly order: Int32Array;
  private readonly keys: Float64Array;

  constructor(
    private readonly solution: Solution,
    neighbours: Neighbours,
    private readonly random: Random,
    private readonly effort: Effort,
  ) {
    const { tours, deliveries } = solution;
    this.offers = new Offers(deliveries[0], new CheapestInsertion(tours, neighbours, effort, random));
    this.lotSizing = new LotSizing(this.offers, effort);
    this.order = new Int32Array(tours.network.retailers);
    this.keys = new Float64Array(tours.network.retailers);
  }

  /** Begins a move on a window, with one outlook as its guide and prices drawn afresh. */
  open(start: number, end: number): void {
    const { offers, random } = this;
    const { deliveries } = this.solution;
    offers.open(deliveries[random.below(deliveries.length)], start, end);
    offers.squeezePrice = offers.deliveries.penalty * LEAST_SQUEEZE ** random.fraction();
    offers.priceShare = random.chance(PRICE_SHARE) ? 1 : 0;
    this.effort.steps += 40 + (end - start) * this.solution.tours.network.vehicles;
  }

  /** Builds a plan from nothing, window by window. Vehicles may be overloaded. */
  *construct(retailers: IntSet, penalty: number): Pausable {
    const { offers, order } = this;
    const { tours, deliveries } = this.solution;
    const { periods } = tours.network;
    const guide = deliveries[deliveries.length - 1];
    tours.load([]);
    guide.reset(penalty);
    for (let start = 0; start < periods; start += WINDOW) {
      offers.open(guide, start, Math.min(periods, start + WINDOW));
      offers.squeezePrice = penalty;
      this.sort(retailers);
      for (let k = 0; k < retailers.length; k++) {
        const level = start > 0 ? guide.corridor.floor[order[k] * periods + start - 1] : 0;
        this.lotSizing.reinsert(order[k], level, offers.end);
        tours.commit();
        if (this.effort.due) yield;
      }
    }
    yield* this.solution.rebuild(penalty);
  }

  /** Plans all the retailers' visits in the window anew. False if some retailer could not be put back. */
  schedules(retailers: IntSet): boolean {
    const { offers, order } = this;
    const { routeOf, network } = this.solution.tours;
    const { periods } = network;
    this.sort(retailers);
    for (let k = 0; k < retailers.length; k++) {
      for (let cell = order[k] * periods + offers.start; cell < order[k] * periods + offers.end; cell++) {
        if (routeOf[cell] !== NONE) offers.withdraw(cell);
      }
    }
    for (let k = 0; k < retailers.length; k++) {
      const first = order[k] * periods;
      let resume = offers.end;
      while (resume < periods && routeOf[first + resume] === NONE) resume++;
      const level = offers.start > 0 ? offers.deliveries.level[first + offers.start - 1] : 0;
      if (!this.lotSizing.reinsert(order[k], level, resume)) return false;
    }
    return true;
  }

  /** Finds new places for the retailers' visits in a window of one period. */
  visits(retailers: IntSet): void {
    const { offers, order } = this;
    const { quantity, firm, tours } = offers.deliveries;
    const { periods } = tours.network;
    this.sort(retailers);
    for (let k = 0; k < retailers.length; k++) offers.withdraw(order[k] * periods + offers.start);
    for (let k = 0; k < retailers.length; k++) {
      const cell = order[k] * periods + offers.start;
      const count = offers.gather(order[k], offers.start, quantity[cell]);
      let best = 0;
      for (let offer = 1; offer < count; offer++) {
        if (offers.charge(offer, quantity[cell]) < offers.charge(best, quantity[cell])) best = offer;
      }
      offers.take(best, cell, quantity[cell], firm[cell]);
      this.effort.steps += 4 * OFFERS;
    }
  }

  /** Fills `order`: at random, by falling demand, or by distance from the depot in either direction. */
  private sort({ items, length }: IntSet): void {
    const { order, keys, random } = this;
    const { retailers, periods, cost } = this.solution.tours.network;
    const { floor } = this.offers.deliveries.corridor;
    const rule = random.below(11);
    for (let k = 0; k < length; k++) {
      const retailer = items[k];
      let key: number;
      if (rule < 4) key = random.fraction();
      else if (rule < 8) key = -floor[(retailer + 1) * periods - 1];
      else key = (rule < 10 ? -1 : 1) * cost[retailers * (retailers + 1) + retailer];
      let place = k;
      for (; place > 0 && keys[place - 1] > key; place--) {
        keys[place] = keys[place - 1];
        order[place] = order[place - 1];
      }
      keys[place] = key;
      order[place] = retailer;
    }
    this.effort.steps += length * (8 + (length >> 3));
  }
}
