import type { Instance, Model } from '../model/instance.js';
import { formulate } from './formulation.js';
import { lpLines } from './lp-file.js';
import { mpsLines } from './mps-file.js';
import { assertCompactFits } from './size.js';
import { SparseModel } from './sparse-model.js';

export type ExportFormat = 'lp' | 'mps';

/** Of a user's name in a comment, once escaped. */
const MAX_NAME_LENGTH = 70;
const BATCH_LINES = 1000;

/** The compact model as an LP or MPS file. Throws an `InputError` if it is too large to build. */
export function exportCompactModel(instance: Instance, model: Model, format: ExportFormat): string {
  assertCompactFits(instance, model);
  const program = new SparseModel(true);
  formulate(program, instance, model);
  // Solvers disagree on how a file states an objective constant, but all of them read a fixed column.
  program.addColumn(['constant'], { cost: program.constant, lower: 1, upper: 1 });
  const comments = [
    `${quoted(instance.title)}: the ${model} model`,
    'Indices count from 1, in the order site, vehicle, period, scenario. Site 0 is the depot.',
    ...[instance.depot, ...instance.retailers].map(({ name }, site) => `Site ${site}: ${quoted(name)}`),
  ];
  const lines = (format === 'lp' ? lpLines : mpsLines)(program, model !== 'classic', comments);
  return joined(lines);
}

/** In batches, since millions of separate lines take several times the memory of their text. */
function joined(lines: Iterable<string>): string {
  const batches: string[] = [];
  const batch: string[] = [];
  for (const line of lines) {
    if (batch.length === BATCH_LINES) batches.push(batch.splice(0).join('\n'));
    batch.push(line);
  }
  return [...batches, ...batch, ''].join('\n');
}

/** Short, printable ASCII on one line. Some readers take `\*` or `*\` for the edge of a block comment. */
function quoted(name: string): string {
  const escaped = name.replace(
    /[^ -~]|["*\\]/gu,
    (letter) => `<U+${letter.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}>`,
  );
  return escaped.length > MAX_NAME_LENGTH ? `"${escaped.slice(0, MAX_NAME_LENGTH)}..."` : `"${escaped}"`;
}
