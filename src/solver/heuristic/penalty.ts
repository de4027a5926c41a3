import type { Network } from '../problem/network.js';
import type { Corridor } from './corridor.js';

/** The search should be feasible for a share of its time between these two. */
const FEASIBLE_LOW = 0.1;
const FEASIBLE_HIGH = 0.3;
const STEP = 1.25;
/** The step until some plan is known. */
const URGENT_STEP = 4;
/** In what it costs to bring one unit on a trip of its own. */
const LOWEST = 1e-3;
const USUAL = 3;
const STRICT = 100;
const HIGHEST = 1e6;
/** A large plan is feasible only if all its routes are, so the penalty starts one higher for each so many cells. */
const CELLS_PER_RISE = 200;

/** The price of a unit of overload. Where sales can be lost it is their price, and elsewhere it adapts. */
export class Penalty {
  private value: number;
  /** High enough for a first plan. */
  readonly strict: number;
  private readonly lowest: number;
  private readonly highest: number;

  constructor({ retailers, periods, cost }: Network, { floor, unitCost, lostSaleCost }: Corridor) {
    if (lostSaleCost < Infinity) {
      this.value = this.strict = this.lowest = this.highest = lostSaleCost;
      return;
    }
    let trips = 0;
    let demand = 0;
    let carrying = 0;
    for (let retailer = 0; retailer < retailers; retailer++) {
      const last = (retailer + 1) * periods - 1;
      trips += cost[retailers * (retailers + 1) + retailer] + cost[retailer * (retailers + 1) + retailers];
      demand += floor[last] / periods;
      carrying += Math.abs(unitCost[last]) / retailers;
    }
    const unit = (demand > 0 ? trips / demand : 0) + carrying || 1;
    this.value = Math.min(STRICT, USUAL + (retailers * periods) / CELLS_PER_RISE) * unit;
    this.strict = STRICT * unit;
    this.lowest = LOWEST * unit;
    this.highest = HIGHEST * unit;
  }

  /** A share of the value, where it may vary. */
  share(share: number): number {
    return Math.max(this.lowest, share * this.value);
  }

  adapt(feasibleShare: number, urgent: boolean): void {
    if (feasibleShare < FEASIBLE_LOW) this.value *= urgent ? URGENT_STEP : STEP;
    else if (feasibleShare > FEASIBLE_HIGH) this.value /= STEP;
    this.value = Math.min(this.highest, this.share(1));
  }
}
