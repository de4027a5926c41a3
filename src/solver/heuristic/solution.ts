import type { Network } from '../problem/network.js';
import type { Corridor } from './corridor.js';
import { Deliveries } from './deliveries.js';
import type { Effort, Pausable } from './effort.js';
import { IntSet } from './int-list.js';
import { ShortestPaths } from './shortest-paths.js';
import { Tours } from './tours.js';

/** A move whose quantities take longer than this to mend is dropped, so that no move holds up the search. */
const SETTLING_STEPS = 2_000_000;

/** One demand that the search plans for, and what it counts for. */
export interface Outlook {
  corridor: Corridor;
  weight: number;
}

/** The search's current plan: tours, and the best quantities on them for each outlook, with overloads at a penalty. */
export class Solution {
  readonly tours: Tours;
  /** By outlook. */
  readonly deliveries: Deliveries[];
  /** As of the last accepted move. */
  cost = 0;
  private readonly paths: ShortestPaths[];
  private readonly weights: number[];
  private readonly rescheduled: IntSet;

  constructor(
    network: Network,
    outlooks: Outlook[],
    private readonly effort: Effort,
  ) {
    this.tours = new Tours(network);
    this.deliveries = outlooks.map(({ corridor }) => new Deliveries(this.tours, corridor));
    this.paths = this.deliveries.map((deliveries) => new ShortestPaths(deliveries, effort));
    this.weights = outlooks.map(({ weight }) => weight);
    this.rescheduled = new IntSet(network.retailers);
  }

  /** Where sales can be lost, an overload is one more way to lose them. */
  get feasible(): boolean {
    const { overloads, corridor } = this.deliveries[0];
    return overloads === 0 || corridor.lostSaleCost < Infinity;
  }

  /** Finds the quantities for committed tours from nothing. */
  *rebuild(penalty: number): Pausable {
    const { retailers, periods } = this.tours.network;
    for (const paths of this.paths) {
      const { deliveries } = paths;
      deliveries.reset(penalty);
      for (let retailer = 0; retailer < retailers; retailer++) {
        deliveries.replan(retailer);
        deliveries.commit();
        this.effort.steps += 8 * periods;
        if (this.effort.due) yield;
      }
      while (!paths.settle(Infinity, SETTLING_STEPS)) {
        deliveries.commit();
        yield;
      }
      deliveries.commit();
    }
    this.cost = this.bound();
  }

  /** Keeps the changes made to the tours if the plan then costs at most `costLimit`, and else takes them back. */
  acceptWithin(costLimit: number): boolean {
    const { tours, deliveries } = this;
    const accepted = this.replan() && this.settle(costLimit);
    this.effort.steps += 20 + (accepted ? 2 : 4) * tours.changes.length;
    if (accepted) {
      tours.commit();
      for (let k = 0; k < deliveries.length; k++) deliveries[k].commit();
      this.cost = this.bound();
    } else {
      tours.rollBack();
      for (let k = 0; k < deliveries.length; k++) deliveries[k].rollBack();
    }
    return accepted;
  }

  private replan(): boolean {
    const { rescheduled, deliveries } = this;
    const { changes, routeOf, formerRouteOf, siteOf, network } = this.tours;
    rescheduled.clear();
    for (let k = 0; k < changes.length; k += 2) {
      const cell = changes.items[k];
      if (routeOf[cell] !== formerRouteOf[cell]) rescheduled.add(siteOf[cell]);
    }
    this.effort.steps += 10 * rescheduled.length * deliveries.length * network.periods;
    for (let outlook = 0; outlook < deliveries.length; outlook++) {
      for (let k = 0; k < rescheduled.length; k++) {
        if (!deliveries[outlook].replan(rescheduled.items[k])) return false;
      }
    }
    return true;
  }

  /** The bound only rises as quantities settle, so most bad moves are dropped before any path is sought. */
  private settle(costLimit: number): boolean {
    for (let outlook = 0; outlook < this.paths.length; outlook++) {
      const slack = (costLimit - this.bound()) / this.weights[outlook];
      if (slack < 0) return false;
      if (!this.paths[outlook].settle(this.deliveries[outlook].cost + slack, SETTLING_STEPS)) return false;
    }
    return true;
  }

  private bound(): number {
    let cost = this.tours.cost;
    for (let k = 0; k < this.weights.length; k++) cost += this.weights[k] * this.deliveries[k].cost;
    return cost;
  }
}
