import loadHighs from 'highs';
import { test } from 'vitest';
import { createCompactSearch } from '../../../src/solver/compact/compact-search.js';
import { MODELS } from '../../../src/solver/model/instance.js';
import { expectSearchAgrees, forAll, PATIENCE } from './agreement.js';
import { cases } from './arbitraries.js';

const highs = await loadHighs();

test.for(MODELS)('compact agrees with exhaustive search: %s', { timeout: PATIENCE }, (model) =>
  forAll(cases(model), 25, (sample) =>
    expectSearchAgrees(highs, sample, 'compact', (task) => createCompactSearch(highs, task)),
  ),
);
