import pMap from 'p-map';
import type { Run } from '../solver/index.js';
import { failure, type Failure } from './job.js';

export interface LocalWork<Job, Done> {
  start(job: Job): Run<Done>;
  /** Called for each run that ended by itself. If it throws, the other runs stop. */
  finish(job: Job, outcome: Done | Failure): void | Promise<void>;
  concurrency: number;
  signal: AbortSignal;
}

/** Runs jobs on this machine. A run that the signal cuts short is dropped, since its plan is not its answer. */
export async function runLocally<Job, Done>(jobs: Job[], work: LocalWork<Job, Done>): Promise<void> {
  const running = new Set<Run<Done>>();
  let stopped = work.signal.aborted;
  const stop = (): void => {
    stopped = true;
    running.forEach((run) => run.cancel());
  };
  const perform = async (job: Job): Promise<Done> => {
    const run = work.start(job);
    running.add(run);
    return run.result.finally(() => running.delete(run));
  };
  const step = async (job: Job): Promise<void> => {
    if (stopped) return;
    const outcome = await perform(job).catch(failure);
    if (!stopped) await work.finish(job, outcome);
  };

  work.signal.addEventListener('abort', stop);
  try {
    await pMap(jobs, step, { concurrency: work.concurrency });
  } finally {
    work.signal.removeEventListener('abort', stop);
    stop();
  }
}
