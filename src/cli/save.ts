import { statSync, writeFileSync } from 'node:fs';
import { fileFault } from '../formats/text-file.js';
import { InputError } from '../solver/model/errors.js';
import { EXIT } from './exit-codes.js';
import { complain } from './terminal.js';

/** Throws before any work is done if an output would take the place of an input. */
export function protectInputs(outputs: (string | undefined)[], inputs: string[]): void {
  const read = new Set(inputs.map(identity));
  const clash = outputs.find((path) => path && identity(path) && read.has(identity(path)));
  if (clash) throw new InputError(`${clash} is an input, and will not be overwritten. Name another file.`);
}

function identity(path: string): string | undefined {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

/** Writes a file, if one was asked for. A failure is reported, and leaves the other outputs to be written. */
export function save(path: string | undefined, content: () => string): void {
  if (path === undefined) return;
  try {
    writeFileSync(path, content());
  } catch (error) {
    const cause = error instanceof InputError ? error.message : `${fileFault(error)}.`;
    complain(`pirp: error: Cannot write ${path}: ${cause}`);
    process.exitCode ||= EXIT.badInput;
  }
}
