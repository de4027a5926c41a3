import type { Highs } from 'highs';
import { PlanValuer } from '../quantities/plan-valuer.js';
import type { Search, SearchTask } from '../search/search.js';
import { BranchAndCut } from './branch-and-cut.js';
import { findLots } from './formulation/lots.js';
import { Incumbent } from './incumbent.js';
import { LotMaster } from './lot-master.js';
import { stockBound } from './stock-bound.js';

/** Past these sizes the LP would not be solved in any useful time, and only the stock bound is given. */
const MAX_EDGES = 4_000_000;
const MAX_LOTS = 100_000;

/** The exact search of the methods `branch-and-cut` and `benders`. */
export function createTreeSearch(highs: Highs, task: SearchTask): Search {
  const incumbent = new Incumbent(task);
  let tree: BranchAndCut | undefined;
  let bound = -Infinity;

  function* search(): Generator<void, void> {
    const valuer = new PlanValuer(task.instance, task.settings.model);
    const { network, problems } = valuer;
    const weights = problems.weights(problems.idealCosts());
    bound = stockBound(network, problems, weights);
    yield;
    if (bound === Infinity || network.periods * (network.retailers + 1) ** 2 > MAX_EDGES) return;
    const lots = findLots(network, problems, MAX_LOTS);
    if (!lots) return;
    const groups = task.settings.method === 'benders' ? 1 : Number(process.env.G ?? 2);
    const master = new LotMaster(valuer, lots, weights, groups);
    tree = new BranchAndCut(highs, master, incumbent, bound);
    (globalThis as any).dbg = { tree, master };
    yield* tree.search();
  }

  const steps = search();
  return {
    advance(work) {
      const until = (tree?.work ?? 0) + work;
      let done: boolean | undefined;
      do {
        done = steps.next().done;
      } while (!done && tree && tree.work < until && !task.interrupted());
      bound = Math.max(bound, tree?.bound ?? bound);
      task.onBound(bound, tree?.nodes ?? 0);
      return !done;
    },
    offer: (candidate) => void incumbent.accept(candidate),
    dispose: () => tree?.dispose(),
  };
}
