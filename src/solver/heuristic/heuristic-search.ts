import { PlanValuer } from '../quantities/plan-valuer.js';
import type { Candidate, Search, SearchTask } from '../search/search.js';
import { Annealing } from './annealing.js';
import { Effort, STEPS_PER_UNIT, type Pausable } from './effort.js';
import { Incumbent } from './incumbent.js';
import { Moves } from './moves.js';
import { findNeighbours } from './neighbours.js';
import { chooseOutlooks } from './outlooks.js';
import { Random } from './random.js';
import { Solution } from './solution.js';

const START_HEAT = 1;
const GROWTH = 4;
const FIRST_ROUND = 5000;
const LONGEST_ROUND = 1e9;

/** Finds good plans for any model, and never a bound. It ends only when it is plain that no plan exists. */
export function createHeuristicSearch(task: SearchTask): Search {
  return new HeuristicSearch(task);
}

class HeuristicSearch implements Search {
  private readonly effort = new Effort();
  private readonly running = this.run();
  private incumbent: Incumbent | undefined;
  private offered: Candidate | undefined;
  private granted = 0;

  constructor(private readonly task: SearchTask) {}

  advance(work: number): boolean {
    const { effort, task } = this;
    this.granted += work * STEPS_PER_UNIT;
    while (effort.steps < this.granted && !task.interrupted()) {
      effort.pauseAt = effort.steps + STEPS_PER_UNIT;
      if (this.running.next().done) return false;
      this.incumbent?.reportIfDue();
    }
    return true;
  }

  offer(candidate: Candidate): void {
    if (candidate.cost < (this.offered?.cost ?? Infinity)) this.offered = candidate;
    this.incumbent?.adopt(candidate);
  }

  dispose(): void {
    this.running.return();
    this.incumbent = undefined;
  }

  private *run(): Pausable {
    const { task, effort } = this;
    const valuer = new PlanValuer(task.instance, task.settings.model);
    const { network } = valuer;
    const outlooks = chooseOutlooks(network, valuer.problems);
    if (!outlooks) return;
    const neighbours = yield* findNeighbours(network, effort);
    const random = new Random(task.seed);
    const solution = new Solution(network, outlooks, effort);
    const incumbent = (this.incumbent = new Incumbent(task, valuer, solution, effort));
    if (this.offered) incumbent.adopt(this.offered);
    const annealing = new Annealing(
      solution,
      new Moves(solution, neighbours, random, effort),
      incumbent,
      random,
      effort,
    );
    yield* annealing.construct();
    incumbent.report();
    const budget = task.settings.timeLimit * 1000 * STEPS_PER_UNIT;
    const { cells } = solution.tours;
    for (let steps = FIRST_ROUND * cells; ; steps = Math.min(steps * GROWTH, LONGEST_ROUND * cells)) {
      const left = budget - effort.steps;
      yield* annealing.round(left > 0 && left < steps * (1 + GROWTH) ? left : steps, START_HEAT);
      incumbent.report();
    }
  }
}
