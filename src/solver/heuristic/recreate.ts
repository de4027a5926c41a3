import type { Effort } from './effort.js';
import type { IntSet } from './int-list.js';
import type { LotSizing } from './lot-sizing.js';
import type { Offers } from './offers.js';
import type { Random } from './random.js';
import type { Solution } from './solution.js';
import { NONE } from './tours.js';

/** The price of room that other visits must give up is drawn between this share of the penalty and all of it. */
const LEAST_SQUEEZE = 0.02;
/** How often a move heeds the prices of the current quantities. */
const PRICED_CHANCE = 0.7;

/** Takes retailers out of a window of periods and puts them back greedily, one after another. */
export class Recreate {
  private readonly order: Int32Array;
  private readonly keys: Float64Array;

  constructor(
    private readonly solution: Solution,
    readonly offers: Offers,
    private readonly lotSizing: LotSizing,
    private readonly random: Random,
    private readonly effort: Effort,
  ) {
    const { tours } = solution;
    this.order = new Int32Array(tours.network.retailers);
    this.keys = new Float64Array(tours.network.retailers);
  }

  /** Begins a move on a window, with one outlook as its guide and prices drawn afresh. */
  open(start: number, end: number): void {
    const { offers, random } = this;
    const { deliveries } = this.solution;
    offers.open(deliveries[random.below(deliveries.length)], start, end);
    offers.squeezePrice = offers.deliveries.penalty * LEAST_SQUEEZE ** random.fraction();
    offers.priceShare = random.chance(PRICED_CHANCE) ? 1 : 0;
    offers.keepsLevel = random.chance(0.5);
    this.effort.steps += 60;
  }

  /**
   * Plans all the retailers' visits in the window anew, and is false if some retailer could not be put back. With
   * `scaffold`, each one's old stops stay in the tours, unloaded, until its turn comes.
   */
  schedules(retailers: IntSet, scaffold: boolean): boolean {
    const { offers, order } = this;
    const { routeOf, network } = this.solution.tours;
    const { periods } = network;
    this.sort(retailers);
    for (let k = 0; k < retailers.length; k++) {
      const first = order[k] * periods;
      for (let cell = first + offers.start; cell < first + offers.end; cell++) offers.release(cell);
      if (!scaffold) this.removeVisits(first);
    }
    for (let k = 0; k < retailers.length; k++) {
      const first = order[k] * periods;
      if (scaffold) this.removeVisits(first);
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
    for (let k = 0; k < retailers.length; k++) {
      offers.release(order[k] * periods + offers.start);
      this.removeVisits(order[k] * periods);
    }
    for (let k = 0; k < retailers.length; k++) {
      const cell = order[k] * periods + offers.start;
      offers.place(order[k], quantity[cell], firm[cell]);
    }
  }

  private removeVisits(first: number): void {
    const { tours } = this.solution;
    for (let cell = first + this.offers.start; cell < first + this.offers.end; cell++) {
      if (tours.routeOf[cell] !== NONE) tours.remove(cell);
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
