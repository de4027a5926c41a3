import { evaluate, type Run } from '../../src/solver/index.js';
import type { GeneratedScenarios, Instance } from '../../src/solver/model/instance.js';
import type { PlanRoutes } from '../../src/solver/model/result.js';
import { keyed } from '../../src/study/job.js';

/** The test scenarios have a seed of their own, far from any that a user would plan on. */
const TEST_SEED_OFFSET = 1_000_003;

/** A plan's routes on fresh scenarios (§7.3, step 5). Plans with the same routes share a key, and so a test. */
export interface PlanTest {
  key: string;
  instance: Instance;
  plan: PlanRoutes;
}

export interface Tested {
  format: 1;
  /** By test scenario. */
  profits: number[];
}

/** `stochastic` is the instance with its planning scenarios. */
export function planTest(stochastic: Instance, plan: PlanRoutes, count: number): PlanTest {
  const planning = stochastic.scenarios as GeneratedScenarios;
  const scenarios: GeneratedScenarios = {
    ...planning,
    count,
    draw: 'common',
    seed: planning.seed + TEST_SEED_OFFSET,
  };
  return keyed({ instance: { ...stochastic, scenarios }, plan: canonical(plan) });
}

export function startTest({ instance, plan }: PlanTest): Run<Tested> {
  const run = evaluate(instance, plan, { model: 'stochastic' });
  const result = run.result.then(({ uncertainty, breaches }): Tested => {
    if (uncertainty) return { format: 1, profits: uncertainty.profits };
    throw new Error(breaches?.[0]?.message ?? 'The plan was not priced.');
  });
  return { result, cancel: () => run.cancel() };
}

/** The distances are symmetric and the vehicles alike, so neither a route's direction nor its vehicle counts. */
function canonical({ periods }: PlanRoutes): PlanRoutes {
  const oriented = (names: string[]): string[] => (names[0] > names.at(-1)! ? names.toReversed() : names);
  return {
    periods: periods.map(({ period, routes }) => ({
      period,
      routes: routes
        .map(({ stops }) => oriented(stops.map(({ retailer }) => retailer)))
        .sort((a, b) => (a[0] < b[0] ? -1 : 1))
        .map((names) => ({ stops: names.map((retailer) => ({ retailer })) })),
    })),
  };
}
