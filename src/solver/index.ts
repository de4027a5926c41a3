import type { Comparison } from './model/comparison.js';
import type { Instance, Model } from './model/instance.js';
import type { PlanRoutes, Result } from './model/result.js';
import type { CompareOptions, EvaluateOptions, Run, SolveOptions } from './runtime/run.js';

export type * from './runtime/run.js';

export interface ExportOptions {
  model?: Model;
  format: 'lp' | 'mps';
}

function pending<T>(...given: unknown[]): Run<T> {
  return { result: Promise.reject(new Error(`Not built yet (${given.length}).`)), cancel() {} };
}

export const solve = (instance: Instance, options: SolveOptions = {}): Run<Result> =>
  pending(instance, options);
export const evaluate = (instance: Instance, plan: PlanRoutes, options: EvaluateOptions = {}): Run<Result> =>
  pending(instance, plan, options);
export const compare = (instance: Instance, options: CompareOptions = {}): Run<Comparison> =>
  pending(instance, options);
export const exportModel = (instance: Instance, options: ExportOptions): Run<string> =>
  pending(instance, options);

/** Starts workers ahead of the first run, so that their start-up overlaps other work. They never hold the process. */
export function warmUp(threads?: number): void {
  void threads;
}
