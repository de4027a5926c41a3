import fc from 'fast-check';
import loadHighs from 'highs';
import { test } from 'vitest';
import { MODELS } from '../../../src/solver/model/instance.js';
import { PlanValuer } from '../../../src/solver/quantities/plan-valuer.js';
import { expectSameCost, forAll, PATIENCE } from './agreement.js';
import { cases, routesFor, scaled } from './arbitraries.js';
import { withOracle } from './exhaustive.js';

const highs = await loadHighs();

/** Nothing is searched here, so the instances can be larger. */
const SHAPES = [
  [1, 8],
  [2, 3],
  [3, 5],
  [4, 4],
  [5, 6],
];

test.for(MODELS)(
  'net demand and carrying costs price routes as ageing stock does: %s',
  { timeout: PATIENCE },
  (model) => {
    const plans = cases(model, SHAPES).chain((sample) =>
      fc.tuple(fc.constant(sample), fc.array(routesFor(sample.instance), { minLength: 4, maxLength: 4 })),
    );
    return forAll(plans, 40, ([sample, candidates]) => {
      const { money } = sample.scale;
      const valuer = new PlanValuer(scaled(sample), model);
      withOracle(highs, sample.instance, model, (oracle) => {
        for (const routes of candidates)
          expectSameCost(valuer.cost(routes) / money, oracle.costOf(routes), 'the cost', money);
      });
    });
  },
);
