import { max, mean, min } from 'simple-statistics';
import type { Result } from '../../src/solver/model/result.js';
import { isFailure } from '../../src/study/job.js';
import { DISCOUNT, ROBUST_SCENARIOS, type Form, type Options } from './design.js';
import { testStore } from './experiments.js';
import {
  SAME_PROFIT,
  type Findings,
  type Solve,
  type Solves,
  type Trial,
  type TrialRow,
} from './findings.js';
import type { Solved } from './solved.js';

type TestedTrial = Trial & { profits: number[] };

/** Our figures, from the runs that are done. */
export function gatherFindings(solved: Solved, { out, testScenarios }: Options): Findings {
  const store = testStore(out);
  const tested = new Map(solved.tests(testScenarios).map(({ key }) => [key, store.read(key)]));

  function trial(instance: string, result: Result | undefined): TestedTrial | undefined {
    const outcome = tested.get(solved.testOf(instance, result, testScenarios)?.key ?? '');
    if (!outcome || isFailure(outcome)) return undefined;
    const { profits } = outcome;
    const spread = { min: min(profits), max: max(profits), mean: mean(profits) };
    return { objective: result!.objective!, ...spread, solve: solveOf(result), profits };
  }

  const rowsOf = (form: Form): TrialRow[] =>
    solved.instances.flatMap((instance) => {
      const deterministic = trial(instance, solved.result('deterministic', instance, { discount: DISCOUNT }));
      const stochastic = trial(instance, solved.result('stochastic', instance));
      return ROBUST_SCENARIOS.flatMap((scenarios): TrialRow[] => {
        const robust = trial(
          instance,
          solved.result('robust', instance, { form, 'robust-scenarios': scenarios }),
        );
        if (!deterministic || !stochastic || !robust) return [];
        const wins = [
          win(stochastic, deterministic),
          win(robust, deterministic),
          win(stochastic, robust),
        ] as const;
        return [{ instance, scenarios, deterministic, stochastic, robust, wins: [...wins] }];
      });
    });

  const outcomes = [...solved.rows.map(({ outcome }) => outcome), ...tested.values()];
  const missing = outcomes.filter((outcome) => !outcome).length;
  const failed = outcomes.filter((outcome) => outcome && isFailure(outcome)).length;
  return {
    solves: solved.instances.map((instance) => solvesOf(solved, instance)),
    trials: { published: rowsOf('published'), reweighted: rowsOf('reweighted') },
    runs: { done: outcomes.length - missing - failed, failed, missing },
  };
}

function win(one: TestedTrial, other: TestedTrial): number {
  return (
    one.profits.filter((profit, k) => profit > other.profits[k] + SAME_PROFIT).length / one.profits.length
  );
}

function solvesOf(solved: Solved, instance: string): Solves {
  const benders = (model: string): Solve | undefined =>
    solveOf(solved.result('benders', instance, { model }));
  const discounted = solveOf(solved.result('deterministic', instance, { discount: DISCOUNT }));
  return {
    instance,
    undiscounted: solveOf(solved.result('deterministic', instance, { discount: 0 })),
    discounted,
    deterministic: { 'branch-and-cut': discounted, benders: benders('deterministic') },
    stochastic: {
      'branch-and-cut': solveOf(solved.result('stochastic', instance)),
      benders: benders('stochastic'),
    },
  };
}

function solveOf(result: Result | undefined): Solve | undefined {
  if (!result) return undefined;
  const { objective, bound, seconds, status, periods } = result;
  const stops = periods.flatMap(({ routes }) => routes.flatMap((route) => route.stops)).length;
  return { objective, bound, seconds, proved: status === 'optimal', stops };
}
