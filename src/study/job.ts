import { createHash } from 'node:crypto';
import { stringify } from 'safe-stable-stringify';
import { compare as compareModels, solve, type Run } from '../solver/index.js';
import type { Comparison } from '../solver/model/comparison.js';
import { InputError } from '../solver/model/errors.js';
import type { Instance, Model, Settings } from '../solver/model/instance.js';
import type { Result } from '../solver/model/result.js';
import { resolveSettings, usesScenarios } from '../solver/model/settings.js';
import type { SettingValues } from './settings.js';
import type { Study } from './study.js';
import { valuesFault } from './values-fault.js';
import { withValues } from './variant.js';

/** All that one run needs, as plain JSON data. */
export interface Job {
  /** A hash of the other fields. It names the outcome, so a changed input is a new run and an unchanged one is not. */
  key: string;
  instance: Instance;
  options: Partial<Settings> & { threads: number; seed: number };
  compare?: Study['compare'];
}

export interface Failure {
  format: 1;
  status: 'failed';
  /** `input` when the fault is the user's to mend. */
  cause: 'input' | 'crash';
  message: string;
}

export type Outcome = Result | Comparison | Failure;

export function createJob(base: Instance, values: SettingValues, compare?: Study['compare']): Job {
  const variant = withValues(base, values);
  if (variant.robust && !variant.scenarios) {
    throw new InputError('The robust settings need scenarios, which the file lacks.');
  }
  const settings = resolveSettings(variant);
  const instance = compare ? variant : partsRead(variant, settings.model);
  const fault = valuesFault(instance);
  if (fault) throw new InputError(fault);
  const run = { threads: Number(values.threads ?? 1), seed: Number(values.seed ?? 1) };
  return keyed({ instance, options: compare ? run : { ...settings, ...run }, compare });
}

export function keyed<Work extends object>(work: Work): Work & { key: string } {
  return { ...work, key: createHash('sha256').update(stringify(work)!).digest('hex').slice(0, 20) };
}

/** Leaves out what the model does not read, so that rows which differ only in that share one run. */
function partsRead(instance: Instance, model: Model): Instance {
  return {
    ...instance,
    product: model === 'classic' ? undefined : instance.product,
    scenarios: usesScenarios(model) ? instance.scenarios : undefined,
    robust: model === 'robust' ? instance.robust : undefined,
    settings: {},
  };
}

export function startJob({ instance, options, compare }: Job): Run<Result | Comparison> {
  return compare ? compareModels(instance, { ...options, ...compare }) : solve(instance, options);
}

export function failure(error: unknown): Failure {
  const message = error instanceof Error ? error.message : String(error);
  return { format: 1, status: 'failed', cause: error instanceof InputError ? 'input' : 'crash', message };
}

export function isFailure(outcome: object): outcome is Failure {
  return 'status' in outcome && outcome.status === 'failed';
}

/** Gives the job, or the fault that keeps it from running. */
export function orFailure(create: () => Job): Job | Failure {
  try {
    return create();
  } catch (error) {
    if (error instanceof InputError) return failure(error);
    throw error;
  }
}
