import { basename, extname } from 'node:path';
import type { ParseResult } from 'langium';
import type { PirpFile } from './generated/ast.js';
import type { Parsed } from './parsed.js';
import { DataFiles, type Origin, type TableCache } from './reading/data-files.js';
import { readInstance } from './reading/instance.js';
import { placesOf } from './reading/places.js';
import { readSites, type Sites } from './reading/sites.js';
import { Source } from './reading/source.js';
import { syntaxOf, type SyntaxReport } from './syntax/lexer.js';
import { checkArithmetic } from './validation/arithmetic.js';
import { Findings } from './validation/findings.js';
import { methodUnavailable, modelUnavailable, negativePrice } from './validation/models.js';
import { listLength, outOfRange, shareOutOfRange, unclearChange } from './validation/ranges.js';
import * as site from './validation/sites.js';
import * as structure from './validation/structure.js';
import * as uncertainty from './validation/uncertainty.js';

const RULES: ((source: Source, findings: Findings, sites: Sites) => void)[] = [
  structure.missingStatement,
  structure.repeatedStatement,
  structure.missingLine,
  structure.repeatedLine,
  structure.mixedUnits,
  outOfRange,
  shareOutOfRange,
  unclearChange,
  listLength,
  site.emptyName,
  site.duplicateName,
  site.unknownName,
  site.missingPosition,
  site.mixedPositions,
  site.matrixShape,
  site.stockAboveCapacity,
  uncertainty.tooLarge,
  uncertainty.mixedScenarios,
  uncertainty.missingProbability,
  uncertainty.probabilitySum,
  uncertainty.unusedScenarios,
  uncertainty.robustScenarios,
  modelUnavailable,
  methodUnavailable,
  negativePrice,
];

/** All that is known of one text: what the shells get, and what the editor's services need besides. */
export interface Analysis {
  parsed: Parsed;
  syntax: SyntaxReport;
  source: Source;
  sites: Sites;
  tables: TableCache;
}

/** Checks a syntax tree and turns it into an instance, for the editor and the command line alike. */
export function analyse(tree: ParseResult<PirpFile>, origin: Origin, earlier?: TableCache): Analysis {
  const source = new Source(tree.value);
  const files = new DataFiles(origin, earlier);
  const findings = new Findings();
  const syntax = syntaxOf(tree);
  for (const fault of syntax.faults) findings.add(fault);
  // After a syntax error the tree is a guess, and the rules would report that guess.
  const readable = !findings.failed;
  const sites = readSites(source, files, readable ? findings : new Findings());
  const places = placesOf(
    source,
    sites.retailers.map(({ place }) => place),
  );
  if (readable) for (const rule of RULES) rule(source, findings, sites);

  const title = origin.path ? basename(origin.path, extname(origin.path)) : 'Untitled';
  const instance = findings.failed ? undefined : readInstance(source, sites, title, files, findings);
  if (instance) {
    uncertainty.robustBudget(source, findings, instance);
    checkArithmetic(instance, places, findings);
  }
  const diagnostics = findings.list.sort(
    ({ range: { start: a } }, { range: { start: b } }) => a.line - b.line || a.character - b.character,
  );
  const parsed = { ...(!findings.failed && { instance }), diagnostics, files: [...files.paths], places };
  return { parsed, syntax, source, sites, tables: files.cache };
}
