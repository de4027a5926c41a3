import fc from 'fast-check';
import type { Highs } from 'highs';
import { expect } from 'vitest';
import type { Method } from '../../../src/solver/model/instance.js';
import type { Result } from '../../../src/solver/model/result.js';
import type { Candidate, Search, SearchTask } from '../../../src/solver/search/search.js';
import { scaled, type Case } from './arbitraries.js';
import { withOracle } from './exhaustive.js';

/** For a long campaign, PIRP_PROPERTY_RUNS multiplies the number of cases and PIRP_PROPERTY_SEED picks others. */
const RUNS = Number(process.env.PIRP_PROPERTY_RUNS ?? 1);
const SEED = Number(process.env.PIRP_PROPERTY_SEED ?? 1);

export const IS_CAMPAIGN = RUNS > 1;
/** The time limit to give a property's test. */
export const PATIENCE = 120_000 * RUNS;

export function forAll<T>(values: fc.Arbitrary<T>, runs: number, check: (value: T) => void | Promise<void>) {
  return fc.assert(
    fc.asyncProperty(values, async (value) => check(value)),
    {
      seed: SEED,
      numRuns: Math.ceil(runs * RUNS),
      interruptAfterTimeLimit: PATIENCE / 2,
    },
  );
}

/** Costs at the oracle's magnitudes are compared to this, which leaves room for the solver's own 1e-6. */
function tolerance(cost: number, money: number): number {
  return 2e-6 / Math.min(1, money) + 1e-8 * Math.abs(cost);
}

export function expectSameCost(actual: number, expected: number, what: string, money = 1) {
  if (!Number.isFinite(expected)) expect(actual, what).toBe(expected);
  else
    expect(Math.abs(actual - expected), `${what}: ${actual} against ${expected}`).toBeLessThanOrEqual(
      tolerance(expected, money),
    );
}

function expectValidBound(bound: number, optimum: number, money: number) {
  expect(bound, 'a bound').toBeLessThanOrEqual(optimum + tolerance(optimum, money));
}

/** Runs a search to its end. Each plan must have the oracle's cost, and plans and bounds must meet at the optimum. */
export function expectSearchAgrees(
  highs: Highs,
  test: Case,
  method: Method,
  create: (task: SearchTask) => Search,
) {
  const { instance, model } = test;
  const { money } = test.scale;
  const plans: Candidate[] = [];
  const bounds: number[] = [];
  const search = create({
    instance: scaled(test),
    settings: { model, method, gap: 0, timeLimit: 60 },
    seed: 1,
    interrupted: () => false,
    onPlan: (plan) => plans.push(structuredClone(plan)),
    onBound: (bound) => bounds.push(bound / money),
  });
  try {
    for (let turn = 0; search.advance(50); turn++) expect(turn, 'turns of the search').toBeLessThan(400);
  } finally {
    search.dispose();
  }
  withOracle(highs, instance, model, (oracle) => {
    const optimum = oracle.leastCost();
    for (const { routes, cost } of plans)
      expectSameCost(cost / money, oracle.costOf(routes), "a plan's cost", money);
    for (const bound of bounds) expectValidBound(bound, optimum, money);
    expectSameCost((plans.at(-1)?.cost ?? Infinity) / money, optimum, 'the best plan', money);
    expectSameCost(Math.max(...bounds), optimum, 'the best bound', money);
  });
}

/** The result of solving `scaled(test)` with no gap, and the bounds that were reported on the way. */
export function expectResultAgrees(highs: Highs, test: Case, result: Result, bounds: number[] = []) {
  const { instance, model } = test;
  const { money } = test.scale;
  const cost = (objective: number) => (model === 'classic' ? objective : -objective) / money;
  withOracle(highs, instance, model, (oracle) => {
    const optimum = oracle.leastCost();
    expect(result.status).toBe(optimum < Infinity ? 'optimal' : 'infeasible');
    if (optimum === Infinity) return;
    const index = (name: string) => instance.retailers.findIndex((retailer) => retailer.name === name);
    const routes = result.periods.map(({ routes }) =>
      routes.map(({ stops }) => stops.map((stop) => index(stop.retailer))),
    );
    expectSameCost(cost(result.objective!), optimum, 'the objective', money);
    expectSameCost(oracle.costOf(routes), optimum, 'the routes', money);
    for (const bound of [...bounds, result.bound!]) expectValidBound(cost(bound), optimum, money);
  });
}
