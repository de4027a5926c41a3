import { failure, type Job, type Outcome } from '../job.js';
import { RunStore } from '../run-store.js';
import type { Control, Engine } from '../study.js';
import { arrayLimit, type QueuedTask } from './commands.js';
import { pack } from './packing.js';
import { Submissions, type Submission } from './submissions.js';
import { submitArray } from './submit.js';

/** A run whose task is lost this often is recorded as failed. */
const MOST_LOSSES = 3;

/** Sees to it that each missing run is in a queued task. All it knows of the past is in the study folder. */
export class Dispatcher {
  private readonly missing: Map<string, Job>;
  private readonly store: RunStore;
  private readonly submissions: Submissions;
  private said = '';

  constructor(
    jobs: Job[],
    private readonly folder: string,
    private readonly engine: Engine,
    private readonly control: Control,
    private readonly enter: (job: Job, outcome: Outcome) => void,
  ) {
    this.missing = new Map(jobs.map((job) => [job.key, job]));
    this.store = new RunStore(folder);
    this.submissions = new Submissions(folder);
  }

  /**
   * Says whether all is done. The queue must have been read before this reads the runs: a task that ended between the
   * two then counts as queued, and not as lost.
   */
  async advance(open: Submission[], queue: QueuedTask[]): Promise<boolean> {
    this.collect();
    const tasksOf = new Map(open.map(({ name, tasks }) => [name, tasks]));
    const queued = new Set(queue.flatMap(({ name, index }) => keysOf(tasksOf.get(name) ?? [], index)));
    const tries = new Map<string, number>();
    for (const key of open.flatMap(({ tasks }) => tasks.flat())) tries.set(key, (tries.get(key) ?? 0) + 1);

    const idle = [...this.missing.values()].filter(({ key }) => !queued.has(key));
    const fresh = idle.filter(({ key }) => !tries.has(key));
    const lost = idle.filter(({ key }) => tries.get(key)! < MOST_LOSSES);
    idle.filter(({ key }) => tries.get(key)! >= MOST_LOSSES).forEach((job) => this.giveUp(job, open));
    if (lost.length > 0) this.say(`Runs whose task was lost, to be submitted again: ${lost.length}.`);
    // A lost run goes alone, so that one which kills its task takes no other with it again.
    await this.submit([...pack(fresh, this.engine.pack), ...pack(lost, 1)], queue);

    if (this.missing.size > 0) return false;
    // The last tasks leave the queue a moment after their runs are on disk.
    const finished = new Set(this.store.keys());
    const spent = ({ name, tasks }: Submission): boolean =>
      !queue.some((task) => task.name === name) || tasks.flat().every((key) => finished.has(key));
    open.filter(spent).forEach((submission) => this.submissions.close(submission));
    return true;
  }

  /** Enters the runs that tasks have finished. */
  collect(): void {
    for (const key of this.store.keys()) {
      const outcome = this.missing.has(key) && this.store.read(key);
      if (!outcome) continue;
      this.enter(this.missing.get(key)!, outcome);
      this.missing.delete(key);
    }
  }

  private async submit(tasks: Job[][], queue: QueuedTask[]): Promise<void> {
    if (tasks.length === 0) return this.describe(queue);
    const limit = await arrayLimit();
    const arrays = [...new Set(queue.map(({ arrayId }) => arrayId))];
    for (let first = 0; first < tasks.length && !this.control.signal.aborted; first += limit) {
      const part = tasks.slice(first, first + limit);
      try {
        arrays.push(await submitArray(part, this.folder, this.engine, arrays));
        this.say(
          `Submitted job array ${arrays.at(-1)} (tasks: ${part.length}, runs: ${part.flat().length}).`,
        );
      } catch (error) {
        // Clusters cap a user's queued jobs, so there may be room once ours have ended.
        if (arrays.length === 0) throw error;
        return this.say(`${(error as Error).message}\nThe other runs will be submitted later.`);
      }
    }
  }

  /** Records the failure, and forgets the losses so that --retry-failed starts afresh. */
  private giveUp({ key }: Job, open: Submission[]): void {
    const tried = open.filter(({ tasks }) => tasks.some((task) => task.includes(key)));
    const logs = tried.map(({ name }) => name).join(', ');
    const message = `Its Slurm task was lost ${MOST_LOSSES} times. The logs are under slurm/ in ${logs}.`;
    this.store.write(key, failure(new Error(message)));
    for (const submission of tried) {
      submission.tasks = submission.tasks.map((task) => task.filter((each) => each !== key));
      this.submissions.save(submission);
    }
    this.collect();
  }

  private describe(queue: QueuedTask[]): void {
    if (this.missing.size === 0) return;
    const waiting = queue.filter(({ state }) => state === 'PENDING');
    const reasons = [...new Set(waiting.map(({ reason }) => reason))].filter((reason) => reason !== 'None');
    const why = reasons.length > 0 ? ` (${reasons.join(', ')})` : '';
    this.say(`Slurm tasks: ${queue.length - waiting.length} running, ${waiting.length} waiting${why}.`);
  }

  private say(message: string): void {
    if (message !== this.said) this.control.notify(message);
    this.said = message;
  }
}

/** An index that squeue did not spell out stands for the whole array. */
function keysOf(tasks: string[][], index: number): string[] {
  return Number.isInteger(index) ? (tasks[index] ?? []) : tasks.flat();
}
