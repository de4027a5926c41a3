import { InputError } from '../model/errors.js';
import { Job } from './job.js';
import { highsPool, plainPool } from './pool.js';
import { isStrict, type SearchKind, type SearchReport, type TimedInput } from './protocol.js';
import { ProgressFeed } from './progress-feed.js';
import type { Progress } from './run.js';
import type { Standing } from './standing.js';

export interface Team {
  threads: number;
  seed: number;
  onProgress?: (progress: Progress) => void;
}

/**
 * Runs the searches of one solve, and passes plans between them. It returns at the proof, without waiting for
 * any worker, or else when all have ended. It gives the faults that the solve survived.
 */
export async function coordinate(
  input: TimedInput,
  team: Team,
  standing: Standing,
  signal: AbortSignal,
): Promise<string[]> {
  const faults = new Set<string>();
  const jobs: Job<'search'>[] = [];
  const stop = (): void => jobs.forEach((job) => job.stop());
  let feed: ProgressFeed | undefined;
  let leadingCost = Infinity;
  signal.addEventListener('abort', stop);
  try {
    await new Promise<unknown>((finish, fail) => {
      feed = team.onProgress && new ProgressFeed(standing, team.onProgress, fail);
      const survive = (fault: string): unknown => (isStrict() ? fail(new Error(fault)) : faults.add(fault));

      function hear(report: SearchReport, from: number): void {
        if (report.fault) survive(report.fault);
        try {
          standing.add(report);
        } catch (error) {
          return fail(error);
        }
        if (standing.proves(standing.best?.cost ?? Infinity)) return finish(true);
        const { candidate } = report;
        if (candidate && candidate.cost < leadingCost) {
          leadingCost = candidate.cost;
          jobs.forEach((job, index) => index === from || job.offer(candidate));
        }
        // The plan that completes the proof still waits for its check, which its worker does on stopping.
        if (standing.proves(leadingCost)) jobs.forEach((job) => job.hurry());
        feed?.changed();
      }

      lineUp(input, team.threads).forEach((searches, index) => {
        const pool = searches.every((kind) => kind === 'heuristic') ? plainPool : highsPool;
        const seed = team.seed + index;
        jobs.push(new Job(pool, 'search', { ...input, searches, seed }, (report) => hear(report, index)));
      });
      const lost = (error: Error): unknown =>
        error instanceof InputError ? fail(error) : survive(error.message);
      void Promise.all(jobs.map((job) => job.result.catch(lost))).then(finish);
    });
  } finally {
    signal.removeEventListener('abort', stop);
    feed?.clear();
    for (const job of jobs) job.abandon();
  }
  return [...faults];
}

/** The searches of each worker. */
function lineUp({ settings: { method } }: TimedInput, threads: number): SearchKind[][] {
  if (method !== 'branch-and-cut') return [[method === 'compact' ? 'compact' : 'tree']];
  if (threads === 1) return [['heuristic', 'tree']];
  return Array.from({ length: threads }, (_, index) => [index === 0 ? 'tree' : 'heuristic']);
}
