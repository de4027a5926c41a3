import type { CheapestInsertion } from './cheapest-insertion.js';
import type { Random } from './random.js';
import { NONE, type Tours } from './tours.js';

/**
 * Adds, drops, moves or swaps single visits, with no regard to loads. On tight fleets these reach plans that lot
 * sizing passes over, since they work only once other retailers' quantities change too.
 */
export class VisitMoves {
  constructor(
    private readonly tours: Tours,
    private readonly insertion: CheapestInsertion,
    private readonly random: Random,
  ) {}

  /** Starts from a retailer's visit in a period. */
  propose(retailer: number, period: number): boolean {
    const { tours, random } = this;
    const { retailers, periods } = tours.network;
    const cell = retailer * periods + period;
    const target = period + random.below(5) - 2;
    if (tours.routeOf[cell] === NONE || target < 0 || target >= periods) return false;
    const moved = retailer * periods + target;
    if (target !== period && tours.routeOf[moved] !== NONE) {
      tours.remove(cell);
      return true;
    }
    const other = random.below(retailers) * periods + target;
    const returned = other - target + period;
    const route = tours.routeOf[cell];
    const otherRoute = tours.routeOf[other];
    if (
      otherRoute !== NONE &&
      otherRoute !== route &&
      (target === period || tours.routeOf[returned] === NONE)
    ) {
      tours.remove(cell);
      tours.remove(other);
      this.insert(moved, target, otherRoute);
      this.insert(returned, period, route);
      return true;
    }
    if (target === period || random.chance(0.7)) tours.remove(cell);
    this.insert(moved, target, NONE);
    return true;
  }

  /** At its cheapest place in the route if that is on offer, and else in a random one. */
  private insert(cell: number, period: number, route: number): void {
    const { tours, insertion, random } = this;
    insertion.find(tours.siteOf[cell], period, 1);
    const wanted = route - period * tours.network.vehicles;
    const offered = route !== NONE && insertion.cost[wanted] < Infinity;
    tours.insert(cell, insertion.after[offered ? wanted : insertion.vehicles[random.below(insertion.count)]]);
  }
}
