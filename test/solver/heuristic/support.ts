import type { Instance, Model } from '../../../src/solver/model/instance.js';
import type { Pausable } from '../../../src/solver/heuristic/effort.js';
import { createHeuristicSearch } from '../../../src/solver/heuristic/heuristic-search.js';
import type { Candidate, SearchTask } from '../../../src/solver/search/search.js';

export function finish<Result>(task: Pausable<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** A search, and the list that its plans go to. */
export function start(instance: Instance, model: Model, changes: Partial<SearchTask> = {}) {
  const plans: Candidate[] = [];
  const search = createHeuristicSearch({
    instance,
    settings: { model, method: 'branch-and-cut', gap: 0, timeLimit: 60 },
    seed: 1,
    interrupted: () => false,
    onPlan: (plan) => plans.push(plan),
    onBound: () => {},
    ...changes,
  });
  return { search, plans };
}

export function plansAfter(
  work: number,
  instance: Instance,
  model: Model,
  changes: Partial<SearchTask> = {},
) {
  const { search, plans } = start(instance, model, changes);
  search.advance(work);
  search.dispose();
  return plans;
}
