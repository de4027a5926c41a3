import type { Effort, Pausable } from './effort.js';
import type { Neighbours } from './neighbours.js';
import { WINDOW } from './offers.js';
import type { Random } from './random.js';
import { Recreate } from './recreate.js';
import { RouteMoves } from './route-moves.js';
import { Ruin } from './ruin.js';
import type { Solution } from './solution.js';
import { NONE } from './tours.js';

const ROUTE_MOVE_SHARE = 0.2;
const VISIT_SHARE = 0.3;
const WHOLE_ROUTE_SHARE = 0.02;
const CLUSTER_SHARE = 0.3;
const MOST_VISITS = 15;
const MOST_SCHEDULES = 10;
const LONGEST_ROUTE = 40;
const TOLL_SHARE = 0.2;
const OPENING_SHARE = 0.1;

/** Draws the moves of the search. */
export class Moves {
  private readonly ruin: Ruin;
  private readonly recreate: Recreate;
  private readonly routeMoves: RouteMoves;

  constructor(
    private readonly solution: Solution,
    neighbours: Neighbours,
    private readonly random: Random,
    effort: Effort,
  ) {
    this.ruin = new Ruin(solution.tours, neighbours, random);
    this.recreate = new Recreate(solution, neighbours, random, effort);
    this.routeMoves = new RouteMoves(solution.tours, neighbours, random, effort);
  }

  construct(penalty: number): Pausable {
    const { retailers } = this.ruin;
    for (let retailer = 0; retailer < retailers.items.length; retailer++) retailers.add(retailer);
    return this.recreate.construct(retailers, penalty);
  }

  /** Makes one random move, and keeps it if it adds at most `allowance` to the cost. */
  attempt(allowance: number): boolean {
    const { solution } = this;
    if (this.propose(allowance)) return solution.acceptWithin(solution.cost + allowance);
    solution.tours.rollBack();
    return false;
  }

  private propose(allowance: number): boolean {
    const { random, ruin, recreate } = this;
    const { routeOf, stops, network } = this.solution.tours;
    const { retailers, periods } = network;
    let draw = random.fraction();
    if ((draw -= ROUTE_MOVE_SHARE) < 0) return this.routeMoves.propose(allowance);
    const seed = random.below(retailers);
    let period = random.below(periods);
    for (let k = 0; k < WINDOW && routeOf[seed * periods + period] === NONE; k++)
      period = random.below(periods);
    const route = routeOf[seed * periods + period];
    ruin.retailers.clear();
    if ((draw -= VISIT_SHARE) < 0) {
      ruin.strings(seed, period, 1 + random.below(MOST_VISITS));
      recreate.open(period, period + 1);
      recreate.visits(ruin.retailers);
      return true;
    }
    const start = Math.max(0, Math.min(periods - WINDOW, period - random.below(WINDOW)));
    const end = Math.min(periods, start + WINDOW);
    recreate.open(start, end);
    const size = 1 + random.below(MOST_SCHEDULES);
    if ((draw -= WHOLE_ROUTE_SHARE) < 0 && route !== NONE && stops[route] <= LONGEST_ROUTE) ruin.route(route);
    else if (draw < CLUSTER_SHARE || route === NONE) ruin.cluster(seed, size);
    else ruin.strings(seed, period, size);
    if (random.chance(TOLL_SHARE)) recreate.offers.toll[period - start] = 10 * allowance + 1000;
    if (random.chance(OPENING_SHARE)) recreate.offers.openingShare = random.fraction();
    return recreate.schedules(ruin.retailers);
  }
}
