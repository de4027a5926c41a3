import * as z from 'zod/mini';
import { COMPARED_MODELS, type Comparison } from '../../solver/model/comparison.js';
import { count, numbers } from './instance.js';
import { each, resultSchema } from './result.js';

const estimate = { mean: z.number(), interval: z.tuple([z.number(), z.number()]) };

const trial = z.looseObject({
  ...each(['objective', 'min', 'max', 'worstFivePercent'], z.number()),
  ...estimate,
  histogram: numbers,
  result: resultSchema,
});

export const comparisonSchema: z.ZodMiniType<Comparison> = z.looseObject({
  format: z.literal(1),
  title: z.string(),
  testScenarios: count,
  seconds: z.number(),
  models: z.looseObject(each([...COMPARED_MODELS], z.optional(trial))),
  wins: z.record(z.string(), z.number()),
  gains: z.looseObject(each(['stochastic', 'robust'], z.optional(z.looseObject(estimate)))),
  binEdges: numbers,
  notes: z.array(z.string()),
  stopped: z.optional(z.literal('cancelled')),
});
