import type { Routes } from '../model/routes.js';
import type { Candidate } from '../search/search.js';
import type { Effort, Pausable } from './effort.js';
import type { Incumbent } from './incumbent.js';
import type { Moves } from './moves.js';
import type { Random } from './random.js';
import type { Solution } from './solution.js';

/** Moves between two changes of temperature. */
const BATCH = 20;
/** The penalty is reviewed this many times in a round. */
const REVIEWS = 100;
const FEASIBLE_LOW = 0.2;
const FEASIBLE_HIGH = 0.5;
const PENALTY_STEP = 1.25;
const START_PENALTY = 3;
const STRICT_PENALTY = 100;

/** Simulated annealing, with a penalty on overloads that adapts so that the search is often feasible. */
export class Annealing {
  private penalty: number;
  /** The cost of a typical leg, which is the unit of heat. */
  private scale = 1;
  private readonly fixedPenalty: boolean;
  private readonly basePenalty: number;
  private rebuildSteps = 0;

  constructor(
    private readonly solution: Solution,
    private readonly moves: Moves,
    private readonly incumbent: Incumbent,
    private readonly random: Random,
    private readonly effort: Effort,
  ) {
    const { corridor } = solution.deliveries[0];
    const { retailers, periods, cost } = solution.tours.network;
    this.fixedPenalty = corridor.lostSaleCost < Infinity;
    let trips = 0;
    let demand = 0;
    let carrying = 0;
    for (let retailer = 0; retailer < retailers; retailer++) {
      trips += cost[retailers * (retailers + 1) + retailer] + cost[retailer * (retailers + 1) + retailers];
      demand += corridor.floor[(retailer + 1) * periods - 1] / periods;
      carrying += Math.abs(corridor.unitCost[(retailer + 1) * periods - 1]) / retailers;
    }
    this.basePenalty = (demand > 0 ? trips / demand : 0) + carrying || 1;
    this.penalty = this.fixedPenalty
      ? corridor.lostSaleCost
      : Math.min(STRICT_PENALTY, START_PENALTY + (retailers * periods) / 200) * this.basePenalty;
  }

  /** Starts from a new construction. */
  *construct(): Pausable<Candidate | undefined> {
    const { solution } = this;
    const { tours } = solution;
    const { construction } = this.moves;
    const penalty = this.fixedPenalty ? this.penalty : STRICT_PENALTY * this.basePenalty;
    yield* construction.bySchedules(penalty);
    if (!solution.feasible) yield* construction.everyPeriod(penalty);
    const legs = tours.stops.reduce((sum, stops) => sum + (stops > 0 ? stops + 1 : 0), 0);
    this.scale = tours.cost > 0 ? tours.cost / legs : this.basePenalty;
    return this.incumbent.endRound();
  }

  /** Makes these routes, or else the current ones, the start of the next round. */
  *restart(routes: Routes = this.solution.tours.toRoutes()): Pausable {
    const start = this.effort.steps;
    this.solution.tours.load(routes);
    yield* this.solution.rebuild(this.penalty);
    this.rebuildSteps = this.effort.steps - start;
  }

  kick(): void {
    this.moves.kick();
  }

  /** Cools from `heat` over so many steps, and returns the best feasible plan on the way. */
  *cool(steps: number, heat: number, finalHeat: number): Pausable<Candidate | undefined> {
    const { solution, moves, incumbent, random, effort } = this;
    incumbent.observe();
    steps = Math.max(steps, 5 * this.rebuildSteps);
    const reviewSteps = Math.max(steps / REVIEWS, 20 * this.rebuildSteps);
    const start = effort.steps;
    const cooling = Math.min(finalHeat / heat, 0.2);
    let reviewAt = start + reviewSteps;
    let batches = 0;
    let feasibleBatches = 0;
    while (effort.steps < start + steps) {
      const temperature = this.scale * heat * cooling ** ((effort.steps - start) / steps);
      for (let move = 0; move < BATCH; move++) {
        if (moves.attempt(-temperature * Math.log(random.fraction()))) incumbent.observe();
        if (effort.due) yield;
      }
      batches++;
      if (solution.feasible) feasibleBatches++;
      if (effort.steps < reviewAt) continue;
      if (this.adaptPenalty(feasibleBatches / batches)) yield* solution.rebuild(this.penalty);
      incumbent.observe();
      batches = feasibleBatches = 0;
      reviewAt = effort.steps + reviewSteps;
    }
    return incumbent.endRound();
  }

  /** True if the penalty changed. */
  private adaptPenalty(feasibleShare: number): boolean {
    if (this.fixedPenalty) return false;
    const former = this.penalty;
    if (feasibleShare < FEASIBLE_LOW) this.penalty *= this.incumbent.best ? PENALTY_STEP : 4;
    else if (feasibleShare > FEASIBLE_HIGH) this.penalty /= PENALTY_STEP;
    this.penalty = Math.min(1e6 * this.basePenalty, Math.max(1e-3 * this.basePenalty, this.penalty));
    return this.penalty !== former;
  }
}
