import { costTolerance, type Candidate, type SearchTask } from '../search/search.js';

/** The best plan known, and what a part of the tree must promise to be worth searching. */
export class Incumbent {
  best: Candidate | undefined;

  constructor(private readonly task: SearchTask) {}

  get cost(): number {
    return this.best?.cost ?? Infinity;
  }

  /** How far a bound may lie below a cost and still prove it. A hair is kept back for rounding. */
  slack(cost: number): number {
    return Math.max(0.9 * costTolerance(cost), 0.9999 * this.task.settings.gap * Math.abs(cost));
  }

  get cutoff(): number {
    return this.best ? this.best.cost - this.slack(this.best.cost) : Infinity;
  }

  /** Takes a plan from elsewhere. Tells whether it is the new best. */
  accept(candidate: Candidate): boolean {
    const better = candidate.cost < this.cost;
    if (better) this.best = candidate;
    return better;
  }

  /** Takes a plan that the tree found. */
  discover(candidate: Candidate): void {
    if (this.accept(candidate)) this.task.onPlan(candidate);
  }
}
