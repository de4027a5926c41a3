import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { InputError } from '../../solver/model/errors.js';

const PATIENCE_MS = 120_000;
/** Slurm's own default. */
const DEFAULT_ARRAY_SIZE = 1001;

/** An array task that waits or runs. */
export interface QueuedTask {
  /** The job name of its array. */
  name: string;
  index: number;
  arrayId: string;
  state: string;
  /** Why it waits. */
  reason: string;
}

/** Gives the id of the new job. */
export async function sbatch(args: string[]): Promise<string> {
  const output = await slurm('sbatch', ['--parsable', ...args]);
  const id = /^(\d+)(;|$)/m.exec(output)?.[1];
  if (!id) throw new InputError(`sbatch gave no job id: ${output.trim()}`);
  return id;
}

export async function squeue(names: string[]): Promise<QueuedTask[]> {
  if (names.length === 0) return [];
  const args = ['--noheader', '--all', '--array', `--name=${names.join(',')}`, '--format=%j|%K|%F|%T|%r'];
  const lines = (await slurm('squeue', args)).split('\n').filter((line) => line.includes('|'));
  return lines.map((line) => {
    const [name, index, arrayId, state, reason] = line.trim().split('|');
    return { name, index: Number(index), arrayId, state, reason };
  });
}

export async function scancel(arrayIds: string[]): Promise<void> {
  await slurm('scancel', ['--quiet', ...arrayIds]);
}

/** The most tasks that the cluster takes in one array. */
export async function arrayLimit(): Promise<number> {
  const config = await slurm('scontrol', ['show', 'config']);
  const size = Number(/^MaxArraySize\s*=\s*(\d+)/m.exec(config)?.[1] ?? DEFAULT_ARRAY_SIZE);
  const limit = Math.min(size, Number(/max_array_tasks=(\d+)/.exec(config)?.[1] ?? Infinity));
  if (limit === 0) throw new InputError('This cluster does not allow job arrays (MaxArraySize is 0).');
  return limit;
}

/** No shell comes between, so each argument stays data. */
async function slurm(program: string, args: string[]): Promise<string> {
  // These variables filter the jobs that the two commands see, and a hidden task would be taken for a lost one.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(SQUEUE|SCANCEL)_/.test(name)),
  );
  try {
    return (await promisify(execFile)(program, args, { env, timeout: PATIENCE_MS, maxBuffer: 2 ** 28 }))
      .stdout;
  } catch (error) {
    const { code, stderr, killed } = error as { code?: unknown; stderr?: string; killed?: boolean };
    if (code === 'ENOENT') {
      throw new InputError(
        `${program} is not on the PATH. Start a Slurm study on a login node of the cluster.`,
      );
    }
    throw new InputError(`${program} failed: ${stderr?.trim() || (killed ? 'it gave no answer' : code)}`);
  }
}
