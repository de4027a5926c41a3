import { quoted } from '../../formats/numbers.js';
import { InputError } from '../../solver/model/errors.js';

/** Options that would hide the tasks from the study, or keep them from running. */
const RESERVED = [
  '-a',
  '--array',
  '-J',
  '--job-name',
  '-M',
  '--clusters',
  '-W',
  '--wait',
  '--wrap',
  '--test-only',
];

/** Turns `--partition=short`, `--partition short` or `-p short` into one argument of sbatch. */
export function parseSbatchOption(text: string): string {
  const [, long, short, value] =
    /^(?:(--[a-z][a-z-]*)(?:=|\s+|$)|(-[a-zA-Z])\s*)(.*)$/s.exec(text.trim()) ?? [];
  if (value === undefined) {
    throw new InputError(
      `--sbatch takes an option of sbatch, as in --sbatch=--partition=short, not ${quoted(text)}.`,
    );
  }
  if (/\s--?[a-z]/i.test(text.trim()))
    throw new InputError(`Give each option in ${quoted(text)} its own --sbatch.`);
  if (RESERVED.includes(long ?? short)) {
    throw new InputError(`The study needs to manage sbatch's ${long ?? short} itself.`);
  }
  if (short) return short + value;
  return value === '' ? long : `${long}=${value}`;
}

/**
 * The `--output` pattern for each task's log. In a pattern `%` starts a field, and a backslash turns all fields off,
 * so in a folder with one the tasks of an array share a log.
 */
export function logPattern(folder: string): string {
  return folder.includes('\\')
    ? `${folder.replaceAll('\\', '\\\\')}/tasks.log`
    : `${folder.replaceAll('%', '%%')}/task-%a.log`;
}
