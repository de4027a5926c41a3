import { resolve } from 'node:path';
import type { LangiumParser } from 'langium';
import { readTextFile } from '../formats/text-file.js';
import { analyse } from './analysis.js';
import type { PirpFile } from './generated/ast.js';
import type { Parsed } from './parsed.js';
import { createCoreServices } from './services.js';

export { explainInfeasibility } from './infeasibility.js';
export type { Cell, Diagnostic, Fix, Parsed, Place, Places, Range, SitePlace } from './parsed.js';
export type { RuleCode } from './validation/codes.js';

export interface ParseOptions {
  /** Where the text is saved. It gives the default title, and data files are found from it. */
  path?: string;
}

let parser: LangiumParser | undefined;

/** Checks a `.pirp` text. Its faults come back as diagnostics, never as an exception. */
export async function parse(text: string, { path }: ParseOptions = {}): Promise<Parsed> {
  parser ??= createCoreServices().parser.LangiumParser;
  return analyse(parser.parse<PirpFile>(text), { path: path && resolve(path) }).parsed;
}

/** Like `parse`. Throws an `InputError` if the file itself cannot be read. */
export async function parseFile(path: string): Promise<Parsed> {
  return parse(await readTextFile(path), { path });
}
