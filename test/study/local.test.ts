import { expect, test } from 'vitest';
import { runLocally } from '../../src/study/local.js';

/** Each job is its own result. The one named `endless` ends only when it is cancelled, as a search does. */
function start(job: string) {
  let cancel = () => {};
  const result = new Promise<string>((resolve, reject) => {
    if (job === 'endless') cancel = () => resolve('the best so far');
    else if (job === 'crash') reject(new Error('The worker died.'));
    else resolve(job);
  });
  return { result, cancel };
}

test('a crash is an outcome, and the other jobs go on', async () => {
  const outcomes: unknown[] = [];
  const { signal } = new AbortController();
  await runLocally(['a', 'crash', 'b'], {
    start,
    finish: (_, each) => void outcomes.push(each),
    concurrency: 1,
    signal,
  });
  expect(outcomes).toEqual([
    'a',
    { format: 1, status: 'failed', cause: 'crash', message: 'The worker died.' },
    'b',
  ]);
});

test('a stop drops the run under way and starts no other', async () => {
  const stop = new AbortController();
  const finished: string[] = [];
  const finish = (job: string) => void (finished.push(job), stop.abort());
  await runLocally(['endless', 'a', 'b'], { start, finish, concurrency: 2, signal: stop.signal });
  expect(finished).toEqual(['a']);
});

test('an outcome that cannot be stored ends the other runs', async () => {
  const runs: ReturnType<typeof start>[] = [];
  const work = runLocally(['endless', 'a', 'b'], {
    start: (job) => runs[runs.push(start(job)) - 1],
    finish: () => Promise.reject(new Error('The disk is full.')),
    concurrency: 2,
    signal: new AbortController().signal,
  });
  await expect(work).rejects.toThrow('The disk is full.');
  expect(await Promise.all(runs.map(({ result }) => result))).toEqual(['the best so far', 'a']);
});
