import type { PlanValuer } from '../quantities/plan-valuer.js';
import { costTolerance, type Candidate, type SearchTask } from '../search/search.js';
import type { Effort } from './effort.js';
import type { Solution } from './solution.js';

/** The steps that an exact valuation takes for each cell and scenario. */
const VALUING_STEPS = 40;
/** The search works this many times longer than it values. */
const PATIENCE = 10;

/** Keeps the best plan by the search's own cost, and now and then has it valued exactly and reported. */
export class Incumbent {
  /** By exact cost, offers included. */
  best: Candidate | undefined;
  /** The least cost of a feasible solution that the search has been at. */
  record = Infinity;
  private readonly links: Int32Array;
  private unvalued = false;
  private valueAt = 0;

  constructor(
    private readonly task: SearchTask,
    private readonly valuer: PlanValuer,
    private readonly solution: Solution,
    private readonly effort: Effort,
  ) {
    this.links = new Int32Array(solution.tours.next.length);
  }

  /** Looks at the current solution. */
  observe(): void {
    const { cost, feasible, tours } = this.solution;
    if (!feasible || cost + costTolerance(cost) >= this.record) return;
    this.record = cost;
    this.links.set(tours.next);
    this.effort.steps += this.links.length >> 4;
    this.unvalued = true;
  }

  reportIfDue(): void {
    if (this.effort.steps >= this.valueAt) this.report();
  }

  report(): void {
    if (!this.unvalued) return;
    const { valuer, effort, solution } = this;
    this.unvalued = false;
    const routes = solution.tours.toRoutes(this.links);
    const candidate = { routes, cost: valuer.cost(routes) };
    const steps = VALUING_STEPS * (solution.tours.cells + 10) * valuer.problems.count;
    effort.steps += steps;
    this.valueAt = effort.steps + PATIENCE * steps;
    if (this.adopt(candidate)) this.task.onPlan(candidate);
  }

  /** True if the plan is the new best. */
  adopt(candidate: Candidate): boolean {
    if (!(candidate.cost + costTolerance(candidate.cost) < (this.best?.cost ?? Infinity))) return false;
    this.best = candidate;
    return true;
  }
}
