import { join } from 'node:path';
import { isFailure, type Failure } from '../../src/study/job.js';
import { runLocally } from '../../src/study/local.js';
import { RunStore } from '../../src/study/run-store.js';
import { runStudy, type StudyControl } from '../../src/study/run-study.js';
import type { Options, Studies } from './design.js';
import { startTest, type Tested } from './plan-tests.js';
import { Solved } from './solved.js';

export function testStore(out: string): RunStore<Tested | Failure> {
  return new RunStore(join(out, 'tests'));
}

/** Does what the output folder lacks. The many robust solves come first, so that neither method is timed cold. */
export async function runExperiments(
  studies: Studies,
  options: Options,
  control: StudyControl,
  afterRun: () => void,
): Promise<void> {
  const { out, retryFailed } = options;
  const run = async (name: keyof Studies): Promise<void> => {
    if (control.signal.aborted) return;
    control.notify(`The ${name} solves.`);
    const onRun: StudyControl['onRun'] = (...progress) => {
      control.onRun?.(...progress);
      afterRun();
    };
    await runStudy(studies[name], join(out, name), { ...control, onRun, retryFailed });
  };
  for (const name of ['robust', 'deterministic', 'stochastic', 'benders'] as const) await run(name);
  if (!control.signal.aborted) await testPlans(await Solved.read(studies, out), options, control, afterRun);
}

async function testPlans(
  solved: Solved,
  options: Options,
  control: StudyControl,
  afterRun: () => void,
): Promise<void> {
  const store = testStore(options.out);
  const tests = solved.tests(options.testScenarios);
  const missing = tests.filter(({ key }) => {
    const stored = store.read(key);
    return !stored || (options.retryFailed && isFailure(stored));
  });
  let done = tests.length - missing.length;
  control.notify(`The tests of ${tests.length} distinct plans, of which ${done} are done.`);
  await runLocally(missing, {
    start: startTest,
    finish({ key, instance }, outcome) {
      store.write(key, outcome);
      control.notify(
        `[${++done}/${tests.length}] ${instance.title}: ${isFailure(outcome) ? outcome.message : 'tested'}`,
      );
      afterRun();
    },
    concurrency: options.jobs,
    signal: control.signal,
  });
}
