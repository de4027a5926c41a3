import { CheapestInsertion } from './cheapest-insertion.js';
import { Construction } from './construction.js';
import type { Effort } from './effort.js';
import { LotSizing } from './lot-sizing.js';
import type { Neighbours } from './neighbours.js';
import { Offers, WINDOW } from './offers.js';
import { PeriodMoves } from './period-moves.js';
import type { Random } from './random.js';
import { Recreate } from './recreate.js';
import { RouteMoves } from './route-moves.js';
import { Ruin } from './ruin.js';
import type { Solution } from './solution.js';
import { NONE } from './tours.js';

const ROUTE_MOVE_SHARE = 0.08;
const VISIT_SHARE = 0.35;
const RESHAPE_SHARE = 0.03;
const SCAFFOLD_SHARE = 0.3;
const KICK_TRIES = 10;
const CLUSTER_SHARE = 0.3;
const MOST_VISITS = 12;
const MOST_SCHEDULES = 10;
const SHORT_ROUTE = 5;
const TOLL_SHARE = 0.04;
const OPENING_SHARE = 0.05;

/** Draws the moves of the search. */
export class Moves {
  readonly construction: Construction;
  private readonly ruin: Ruin;
  private readonly recreate: Recreate;
  private readonly routeMoves: RouteMoves;
  private readonly periodMoves: PeriodMoves;

  constructor(
    private readonly solution: Solution,
    neighbours: Neighbours,
    private readonly random: Random,
    private readonly effort: Effort,
  ) {
    this.ruin = new Ruin(solution.tours, neighbours, random);
    const insertion = new CheapestInsertion(solution.tours, neighbours, effort, random);
    const offers = new Offers(solution.deliveries[0], insertion, effort);
    const lotSizing = new LotSizing(offers, effort);
    this.construction = new Construction(solution, offers, lotSizing, effort);
    this.recreate = new Recreate(solution, offers, lotSizing, random, effort);
    this.periodMoves = new PeriodMoves(solution.tours, this.ruin.retailers, random);
    this.routeMoves = new RouteMoves(solution.tours, neighbours, random, effort);
  }

  /** Makes one random move, and keeps it if it adds at most `allowance` to the cost. */
  attempt(allowance: number): boolean {
    const ok = this.judge(this.propose(allowance), allowance);
    return ok;
  }

  /** Changes which routes run in which periods, whatever that costs. */
  kick(): void {
    for (let tries = 0; tries < KICK_TRIES; tries++) {
      if (this.judge(this.reshape(true), Infinity)) return;
    }
  }

  private judge(complete: boolean, allowance: number): boolean {
    const { solution } = this;
    if (complete) return solution.acceptWithin(solution.cost + allowance);
    solution.tours.rollBack();
    return false;
  }

  private propose(allowance: number): boolean {
    const { random, ruin, recreate } = this;
    let draw = random.fraction();
    if ((draw -= ROUTE_MOVE_SHARE) < 0) return this.routeMoves.propose(allowance);
    if ((draw -= RESHAPE_SHARE) < 0) return this.reshape(false);
    const { seed, period, route } = this.drawVisit();
    if ((draw -= VISIT_SHARE) < 0) {
      ruin.strings(seed, period, 1 + random.below(MOST_VISITS));
      recreate.open(period, period + 1);
      recreate.visits(ruin.retailers);
      return true;
    }
    this.openAround(period);
    const { offers } = recreate;
    const size = 1 + Math.floor(MOST_SCHEDULES * random.fraction() * random.fraction());
    const cluster = random.chance(CLUSTER_SHARE) || route === NONE;
    if (cluster) ruin.cluster(seed, size);
    else ruin.strings(seed, period, size);
    if (random.chance(TOLL_SHARE)) offers.barred = period;
    if (random.chance(OPENING_SHARE)) offers.openingShare = random.fraction();
    const scaffold = random.chance(SCAFFOLD_SHARE);
    return recreate.schedules(ruin.retailers, scaffold);
  }

  /** Closes a route, or moves or copies it to another period, and plans its retailers anew around that. */
  private reshape(kick: boolean): boolean {
    const { random, ruin, recreate, periodMoves } = this;
    const { offers } = recreate;
    const { period, route } = this.drawVisit();
    if (route === NONE) return false;
    if (!kick && !random.chance(SHORT_ROUTE / this.solution.tours.stops[route])) return false;
    this.openAround(period);
    const width = offers.end - offers.start;
    const target = offers.start + ((period - offers.start + 1 + random.below(width - 1)) % width);
    const kind = random.below(kick ? 6 : 5);
    if (kind === 0 || width === 1) {
      ruin.route(route);
      return recreate.schedules(ruin.retailers, false);
    }
    if (kind === 1) {
      periodMoves.close(route);
      offers.openingShare = 3;
    } else if (kind === 2) periodMoves.copy(route, target);
    else if (kind === 3) periodMoves.shift(route, target);
    else if (kind === 4) periodMoves.exchange(route, target);
    else periodMoves.exchangePeriods(period, target);
    return recreate.schedules(ruin.retailers, true);
  }

  /** Begins a move at a random retailer, in a period in which it most likely has a visit. */
  private drawVisit(): { seed: number; period: number; route: number } {
    const { random } = this;
    const { routeOf, network } = this.solution.tours;
    const { retailers, periods } = network;
    const seed = random.below(retailers);
    let period = random.below(periods);
    for (let k = 0; k < WINDOW && routeOf[seed * periods + period] === NONE; k++) {
      period = random.below(periods);
    }
    this.ruin.retailers.clear();
    this.effort.steps += 10;
    return { seed, period, route: routeOf[seed * periods + period] };
  }

  private openAround(period: number): void {
    const { periods } = this.solution.tours.network;
    const start = Math.max(0, Math.min(periods - WINDOW, period - this.random.below(WINDOW)));
    this.recreate.open(start, Math.min(periods, start + WINDOW));
  }
}
