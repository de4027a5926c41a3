import type { Effort, Pausable } from './effort.js';
import type { LotSizing } from './lot-sizing.js';
import { WINDOW, type Offers } from './offers.js';
import type { Solution } from './solution.js';

/** The share of the fleet's room that is counted on, since loads never pack perfectly. */
const PACKING = 0.95;

/** First plans, built by inserting the retailers one by one, largest first. Vehicles may be overloaded. */
export class Construction {
  constructor(
    private readonly solution: Solution,
    private readonly offers: Offers,
    private readonly lotSizing: LotSizing,
    private readonly effort: Effort,
  ) {}

  /** Gives each retailer its best schedule in each window, but leaves the later ones room for their daily needs. */
  *bySchedules(penalty: number): Pausable {
    const { offers } = this;
    const { vehicles, capacity } = this.solution.tours.network;
    yield* this.build(WINDOW, penalty, (retailer, rank, order) => {
      const { start, end, fleetRoom } = offers;
      for (let period = start; period < end; period++) {
        if (rank === 0) {
          const all = order.reduce((sum, other) => sum + this.demand(other, period, period + 1), 0);
          fleetRoom[period - start] = PACKING * vehicles * capacity - all;
        }
        fleetRoom[period - start] += this.demand(retailer, period, period + 1);
      }
      this.lotSizing.reinsert(retailer, this.demand(retailer, 0, start), end);
    });
  }

  /** Visits everyone in every period. That is dear, but leaves the quantities the most freedom. */
  *everyPeriod(penalty: number): Pausable {
    const { offers } = this;
    yield* this.build(1, penalty, (retailer) => {
      const demand = this.demand(retailer, offers.start, offers.end);
      offers.place(retailer, demand, demand);
    });
  }

  private *build(
    width: number,
    penalty: number,
    insert: (retailer: number, rank: number, order: number[]) => void,
  ): Pausable {
    const { offers, solution, effort } = this;
    const { tours } = solution;
    const { retailers, periods } = tours.network;
    const highest = solution.deliveries.at(-1)!;
    const order = Array.from({ length: retailers }, (_, retailer) => retailer);
    tours.load([]);
    highest.reset(penalty);
    for (let start = 0; start < periods; start += width) {
      const end = Math.min(periods, start + width);
      offers.open(highest, start, end);
      order.sort((a, b) => this.demand(b, start, end) - this.demand(a, start, end));
      for (let rank = 0; rank < retailers; rank++) {
        insert(order[rank], rank, order);
        tours.commit();
        effort.steps += 30;
        if (effort.due) yield;
      }
    }
    yield* solution.rebuild(penalty);
  }

  private demand(retailer: number, start: number, end: number): number {
    const { corridor, tours } = this.offers.deliveries;
    const first = retailer * tours.network.periods;
    return (
      (end > 0 ? corridor.floor[first + end - 1] : 0) - (start > 0 ? corridor.floor[first + start - 1] : 0)
    );
  }
}
