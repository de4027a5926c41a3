import loadHighs from 'highs';
import { test } from 'vitest';
import type { Model, Robust } from '../../../src/solver/model/instance.js';
import { createTreeSearch } from '../../../src/solver/tree/tree-search.js';
import { expectSameCost, expectValidBound, forAll, PATIENCE, runSearch } from './agreement.js';
import { cases, type Case } from './arbitraries.js';

const highs = await loadHighs();

/** Both models plan on all the scenarios. */
function optimum(sample: Case, model: Model, changes: Partial<Robust> = {}) {
  const robust = { ...sample.instance.robust!, scenarios: undefined, ...changes };
  const changed = { ...sample, model, instance: { ...sample.instance, robust } };
  return runSearch(changed, 'branch-and-cut', (task) => createTreeSearch(highs, task)).cost;
}

test('a budget of 0 gives the stochastic model, in both forms', { timeout: PATIENCE }, () =>
  forAll(cases('robust'), 20, (sample) => {
    const stochastic = optimum(sample, 'stochastic');
    for (const form of ['reweighted', 'published'] as const) {
      expectSameCost(optimum(sample, 'robust', { budget: 0, form }), stochastic, form, sample.scale.money);
    }
  }),
);

test('a reweighted profit never exceeds the stochastic one', { timeout: PATIENCE }, () =>
  forAll(cases('robust'), 20, (sample) => {
    const robust = optimum(sample, 'robust', { form: 'reweighted' });
    expectValidBound(optimum(sample, 'stochastic'), robust, sample.scale.money);
  }),
);
