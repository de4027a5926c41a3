import { expect, test } from 'vitest';
import { parseSbatchOption } from '../../../src/study/slurm/sbatch-options.js';

test.each([
  ['--partition=short', '--partition=short'],
  ['--partition short', '--partition=short'],
  ['-p short', '-pshort'],
  ['--exclusive', '--exclusive'],
  ['--nice=-5', '--nice=-5'],
  [`--comment=it's "$HOME"`, `--comment=it's "$HOME"`],
])('%s is one argument', (text, argument) => {
  expect(parseSbatchOption(text)).toBe(argument);
});

test.each([
  ['short', 'takes an option of sbatch'],
  ['--partition=short --mem=2G', 'its own --sbatch'],
  ['--exclusive --mem=2G', 'its own --sbatch'],
  ['--array=1-3', 'manage'],
  ['-J mine', 'manage'],
])('%s is refused', (text, message) => {
  expect(() => parseSbatchOption(text)).toThrow(message);
});
