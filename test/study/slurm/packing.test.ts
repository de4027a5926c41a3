import { expect, test } from 'vitest';
import { createJob } from '../../../src/study/job.js';
import { minutesFor, pack } from '../../../src/study/slurm/packing.js';
import { tiny } from '../../support/instances.js';

const jobs = (...limits: number[]) => limits.map((limit) => createJob(tiny(), { 'time-limit': limit }));
const limits = (tasks: ReturnType<typeof pack>) =>
  tasks.map((task) => task.map((job) => job.options.timeLimit));

test('short runs share a task, and a long one has its own', () => {
  expect(limits(pack(jobs(200, 200, 200, 60, 3600, 60)))).toEqual([[200, 200, 200], [60], [3600], [60]]);
  expect(limits(pack(jobs(1, 2, 3600), 2))).toEqual([[1, 2], [3600]]);
});

test('the wall time covers the longest task', () => {
  expect(minutesFor([jobs(60), jobs(3600, 3600)])).toBe(123);
});
