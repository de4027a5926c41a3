import { assertCompactFits } from './compact/size.js';
import type { Comparison } from './model/comparison.js';
import type { Instance, Model } from './model/instance.js';
import type { PlanRoutes, Result } from './model/result.js';
import { resolveSettings } from './model/settings.js';
import { runCompare } from './runtime/compare.js';
import { runEvaluate } from './runtime/evaluate.js';
import { ensure, number, object, oneOf, whole } from './runtime/expect.js';
import { Job } from './runtime/job.js';
import { highsPool, plainPool } from './runtime/pool.js';
import { neededBy } from './runtime/results.js';
import type { CompareOptions, EvaluateOptions, Run, SolveOptions } from './runtime/run.js';
import { defaultThreads, runSolve } from './runtime/solve.js';
import { validateInstance } from './runtime/validate.js';

export type * from './runtime/run.js';

export interface ExportOptions {
  model?: Model;
  format: 'lp' | 'mps';
}

const MAX_THREADS = 64;

/** Searches for the best plan, and for a bound that proves it. */
export function solve(instance: Instance, options: SolveOptions = {}): Run<Result> {
  return start(instance, options, (cancelled) => runSolve(instance, options, cancelled));
}

/** Keeps a plan's routes, picks the best quantities for them, and prices it. Broken rules come as `breaches`. */
export function evaluate(instance: Instance, plan: PlanRoutes, options: EvaluateOptions = {}): Run<Result> {
  return start(instance, options, (cancelled) =>
    runEvaluate(instance, modelOf(instance, options), plan, cancelled, options.onProgress),
  );
}

/** Solves the deterministic, stochastic and robust models, and tries their routes on fresh scenarios. */
export function compare(instance: Instance, options: CompareOptions = {}): Run<Comparison> {
  return start(instance, options, (cancelled) => runCompare(instance, options, cancelled));
}

/** The compact model as the text of an LP or MPS file. A cancelled export rejects with an `AbortError`. */
export function exportModel(instance: Instance, options: ExportOptions): Run<string> {
  return start(instance, options, async (cancelled) => {
    const { format } = options;
    oneOf(format, 'format', ['lp', 'mps']);
    const model = modelOf(instance, options);
    assertCompactFits(instance, model);
    const job = new Job(plainPool, 'export', { instance: neededBy(model, instance), model, format });
    const text = await job.answer(cancelled);
    cancelled.throwIfAborted();
    return text!;
  });
}

/** Starts workers ahead of the first run, so that their start-up overlaps other work. They never hold the process. */
export function warmUp(threads: number = defaultThreads()): void {
  highsPool.warm(1);
  plainPool.warm(Math.min(threads, MAX_THREADS) - 1);
}

function start<T>(instance: Instance, options: object, work: (cancelled: AbortSignal) => Promise<T>): Run<T> {
  const controller = new AbortController();
  const run = async (): Promise<T> => {
    validateInstance(instance);
    validateOptions(options);
    return work(controller.signal);
  };
  return { result: run(), cancel: () => controller.abort() };
}

function validateOptions(options: CompareOptions): void {
  object(options, 'The options');
  const { threads, seed, testScenarios, timeLimit, gap, onProgress } = options;
  if (threads !== undefined) whole(threads, 'threads', 1, MAX_THREADS);
  if (seed !== undefined) whole(seed, 'seed', Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  if (testScenarios !== undefined) whole(testScenarios, 'testScenarios', 1);
  if (timeLimit !== undefined) number(timeLimit, 'timeLimit', 0, Infinity);
  if (gap !== undefined) number(gap, 'gap', 0, 1);
  ensure(onProgress === undefined || typeof onProgress === 'function', 'onProgress must be a function.');
}

/** For work in which the file's method plays no part. */
function modelOf(instance: Instance, { model }: { model?: Model }): Model {
  return resolveSettings(instance, { model, method: 'compact' }).model;
}
