import { fileFault } from '../formats/text-file.js';
import { EXIT } from './exit-codes.js';

/** Control characters, and those that reorder a line, written as escapes so that a terminal does not obey them. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028-\u202E\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Lines for people, on standard output. */
export function print(lines: string[]): void {
  process.stdout.write(lines.map((line) => `${printable(line)}\n`).join(''));
}

/** The text of a whole file, on standard output. */
export function printFile(text: string): void {
  process.stdout.write(text.replace(/[^\n -~]+/g, printable));
}

/** Lines on standard error. */
export function complain(...lines: string[]): void {
  for (const line of lines) process.stderr.write(`${printable(line)}\n`);
}

/** A reader that leaves early, as `head` does, is no fault. Output that cannot be stored is one. */
export function survivePipes(): void {
  process.stderr.on('error', () => {});
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    complain(`pirp: error: Cannot write the output: ${fileFault(error)}.`);
    process.once('exit', () => (process.exitCode = EXIT.internalError));
  });
}
