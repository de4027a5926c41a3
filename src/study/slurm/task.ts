import { startJob } from '../job.js';
import { runLocally } from '../local.js';
import { RunStore } from '../run-store.js';
import { Submissions } from './submissions.js';

/** What one array task does on its node. It skips finished runs, so Slurm may kill it and start it again. */
export async function runTask(folder: string, submission: string, index: number): Promise<void> {
  const store = new RunStore(folder);
  const jobs = new Submissions(folder).jobsOf(submission, index).filter(({ key }) => !store.read(key));
  await runLocally(jobs, {
    start: startJob,
    finish: ({ key }, outcome) => store.write(key, outcome),
    concurrency: 1,
    signal: new AbortController().signal,
  });
}
