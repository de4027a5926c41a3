// Each kind of work that fills a workbook, as the messages that it sends to the panel.
import type { ContentChanges, ContentMessage, View } from '../../panel/protocol.js';
import { compare, evaluate, solve, type Run, type SolveOptions } from '../../solver/index.js';
import { InputError } from '../../solver/model/errors.js';
import type { Instance, Model } from '../../solver/model/instance.js';
import type { PlanRoutes, Result } from '../../solver/model/result.js';
import { resolveSettings } from '../../solver/model/settings.js';
import type { SettingValue } from '../../study/summary.js';
import { sweep } from '../../study/sweep.js';
import { describeProgress } from './progress-text.js';

export interface Work {
  label: string;
  /** The part of the content that it replaces. */
  makes: 'result' | 'comparison' | 'ageing' | 'study';
  /** The view to bring to the front at the end. */
  view?: View;
  start(send: (message: ContentMessage) => void): Run<ContentChanges>;
}

type Options = Pick<SolveOptions, 'model' | 'threads'>;

export function solving(instance: Instance, options: Options): Work {
  return {
    label: `Solving the ${resolveSettings(instance, options).model} model`,
    makes: 'result',
    start(send) {
      const run = solve(instance, {
        ...options,
        onProgress: (progress) => send({ type: 'progress', progress }),
      });
      return giving(run, 'result');
    },
  };
}

export function evaluating(instance: Instance, plan: PlanRoutes, model: Model | undefined): Work {
  const label = `Evaluating the plan in the ${resolveSettings(instance, { model }).model} model`;
  return {
    label,
    makes: 'result',
    start: (send) =>
      giving(
        evaluate(instance, plan, { model, onProgress: (share) => send(activity(label, share)) }),
        'result',
      ),
  };
}

export function comparing(instance: Instance, { threads }: Options): Work {
  return {
    label: 'Comparing the models',
    makes: 'comparison',
    view: 'compare',
    start(send) {
      const run = compare(instance, {
        threads,
        onProgress: (step) =>
          send(
            step.stage === 'solving'
              ? activity(`Solving the ${step.model} model: ${describeProgress(step.progress)}`)
              : activity(`Testing the ${step.model} routes`, step.share),
          ),
      });
      return giving(run, 'comparison');
    },
  };
}

export function comparingAgeing(instance: Instance, options: Options): Work {
  const { product } = instance;
  if (!product?.discount) {
    throw new InputError(
      'To compare with and without ageing, the file needs a product with a discount above 0.',
    );
  }
  const isClassic = resolveSettings(instance, options).model === 'classic';
  const settings: Options = isClassic ? { ...options, model: 'deterministic' } : options;
  const ageless = { ...instance, product: { ...product, discount: 0 } };
  return {
    label: 'Solving with ageing',
    makes: 'ageing',
    view: 'ageing',
    start(send) {
      const solveOne = (variant: Instance, label: string): Run<Result> =>
        solve(variant, {
          ...settings,
          onProgress: (progress) => send(activity(`${label}: ${describeProgress(progress)}`)),
        });
      let run = solveOne(instance, 'Solving with ageing');
      let isCancelled = false;
      const result = run.result.then(async (aged) => {
        // With no second solve there is no pair, but the first plan is kept.
        if (isCancelled) return aged.breakdown ? { result: aged, trace: null } : {};
        run = solveOne(ageless, 'Solving without ageing');
        return { ageing: { with: aged, without: await run.result } };
      });
      return {
        result,
        cancel() {
          isCancelled = true;
          run.cancel();
        },
      };
    },
  };
}

export function sweeping(instance: Instance, name: string, values: SettingValue[], options: Options): Work {
  const label = `Sweeping ${name}`;
  return {
    label,
    makes: 'study',
    start(send) {
      let view: View | undefined = 'study';
      const run = sweep(instance, name, values, {
        ...options,
        onProgress(study) {
          const share = study.rows.filter((row) => row.status !== 'pending').length / study.rows.length;
          send({ type: 'update', changes: { study, activity: { label, share } }, view });
          view = undefined;
        },
      });
      return giving(run, 'study');
    },
  };
}

function activity(label: string, share?: number): ContentMessage {
  return { type: 'update', changes: { activity: { label, share } } };
}

function giving<Part extends Work['makes']>(run: Run<ContentChanges[Part]>, part: Part): Run<ContentChanges> {
  return { result: run.result.then((value) => ({ [part]: value })), cancel: () => run.cancel() };
}
