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
import { VisitMoves } from './visit-moves.js';

/** Shares of all moves. The rest plan whole schedules anew. */
const ROUTE_MOVE_SHARE = 0.08;
const RESHAPE_SHARE = 0.03;
const VISIT_SHARE = 0.35;
const MOST_VISITS = 12;
/** Few are far likelier than many. */
const MOST_SCHEDULES = 10;
/** How often a move of schedules takes a cluster instead of strings, and how often each other twist applies. */
const CLUSTER_CHANCE = 0.3;
const SCAFFOLD_CHANCE = 0.3;
const BAR_CHANCE = 0.04;
const DISCOUNT_CHANCE = 0.05;
/** Routes with more stops than this are reshaped less often, as that takes longer and seldom pays. */
const SHORT_ROUTE = 5;
/** After a route is closed, another looks this many times as dear to open. */
const REOPENING = 3;
/** The odds of a move of single visits are this, over the square of the stops on the route. */
const SINGLE_VISIT_ODDS = 25;
const KICK_TRIES = 10;

const RESHAPES = ['rebuild', 'close', 'copy', 'shift', 'exchange'] as const;
const KICKS = [...RESHAPES, 'exchange periods'] as const;

/** Draws the moves of the search. */
export class Moves {
  readonly construction: Construction;
  private readonly ruin: Ruin;
  private readonly recreate: Recreate;
  private readonly routeMoves: RouteMoves;
  private readonly visitMoves: VisitMoves;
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
    this.visitMoves = new VisitMoves(solution.tours, insertion, random);
    this.routeMoves = new RouteMoves(solution.tours, neighbours, random, effort);
  }

  /** Makes one random move, and keeps it if it adds at most `allowance` to the cost. */
  attempt(allowance: number): boolean {
    return this.judge(this.propose(allowance), allowance);
  }

  /** Changes which routes run in which periods, whatever that costs. */
  kick(): void {
    for (let tries = 0; tries < KICK_TRIES; tries++) {
      if (this.judge(this.reshape(true), Infinity)) return;
    }
  }

  /** Gives a period these routes, if that costs no more. */
  graft(period: number, fleet: number[][]): void {
    this.periodMoves.replacePeriod(period, fleet);
    this.judge(true, 0);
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
    if (
      route !== NONE &&
      random.chance(SINGLE_VISIT_ODDS / (SINGLE_VISIT_ODDS + this.solution.tours.stops[route] ** 2))
    ) {
      return this.visitMoves.propose(seed, period);
    }
    if (draw < VISIT_SHARE) {
      ruin.strings(seed, period, 1 + random.below(MOST_VISITS));
      recreate.open(period, period + 1);
      recreate.visits(ruin.retailers);
      return true;
    }
    this.openAround(period);
    const { offers } = recreate;
    const size = 1 + Math.floor(MOST_SCHEDULES * random.fraction() * random.fraction());
    if (route === NONE || random.chance(CLUSTER_CHANCE)) ruin.cluster(seed, size);
    else ruin.strings(seed, period, size);
    if (random.chance(BAR_CHANCE)) offers.barred = period;
    if (random.chance(DISCOUNT_CHANCE)) offers.openingShare = random.fraction();
    return recreate.schedules(ruin.retailers, random.chance(SCAFFOLD_CHANCE));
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
    const kinds = kick ? KICKS : RESHAPES;
    const kind = kinds[random.below(kinds.length)];
    if (kind === 'rebuild' || width === 1) {
      ruin.route(route);
      return recreate.schedules(ruin.retailers, false);
    }
    if (kind === 'close') {
      periodMoves.close(route);
      offers.openingShare = REOPENING;
    } else if (kind === 'exchange periods') periodMoves.exchangePeriods(period, target);
    else periodMoves[kind](route, target);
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
