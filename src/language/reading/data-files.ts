import { readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { describeFault, type CsvFault } from '../../formats/csv/faults.js';
import { fileFault } from '../../formats/text-file.js';
import { decodeText, refuseOversize } from '../../formats/text.js';
import { InputError } from '../../solver/model/errors.js';
import type { DistanceFile, RetailerFile, ScenarioFile } from '../generated/ast.js';
import type { Findings } from '../validation/findings.js';
import { rangeOf } from './source.js';

export type FileStatement = RetailerFile | DistanceFile | ScenarioFile;

export interface Origin {
  /** The `.pirp` file. Without it no data file can be found. */
  path?: string;
  /** When given, only files within these folders are read. */
  within?: string[];
}

/** Tables from an earlier check of the same document, so that typing does not read them again. */
export type TableCache = Map<string, { stamp: string; table: unknown }>;

/** Reads the data files of one check of one document. */
export class DataFiles {
  readonly paths = new Set<string>();
  readonly cache: TableCache = new Map();

  constructor(
    private readonly origin: Origin,
    private readonly earlier?: TableCache,
  ) {}

  /** Gives the table unless it has errors. Its faults are reported on the statement's path. */
  read<Inputs extends unknown[], Table extends { faults: CsvFault[] }>(
    statement: FileStatement,
    findings: Findings,
    reader: (text: string, ...inputs: Inputs) => Table,
    ...inputs: Inputs
  ): (Table & { file: string }) | undefined {
    const range = rangeOf(statement, 'path');
    let file: string;
    let table: Table;
    try {
      file = locate(this.origin, statement.path);
      this.paths.add(file);
      const stamp = stampOf(file, statement.path) + JSON.stringify(inputs);
      const key = statement.$type + file;
      const known = this.cache.get(key) ?? this.earlier?.get(key);
      table =
        known?.stamp === stamp
          ? (known.table as Table)
          : reader(decodeText(readFileSync(file), statement.path), ...inputs);
      this.cache.set(key, { stamp, table });
    } catch (error) {
      if (!(error instanceof InputError || 'code' in (error as Error))) throw error;
      const message =
        error instanceof InputError ? error.message : `Cannot read ${statement.path}: ${fileFault(error)}.`;
      findings.error('unreadable-file', range, message);
      return undefined;
    }
    for (const fault of table.faults) {
      const { severity, code, row, column } = fault;
      const cell = row ? { cell: { file, row, ...(column && { column }) } } : {};
      findings.add({ severity, code, range, message: describeFault(statement.path, fault), ...cell });
    }
    return table.faults.some((fault) => fault.severity === 'error') ? undefined : { ...table, file };
  }
}

/** Resolves a path as written in a document. Throws an `InputError` if it may not be read. */
export function locate({ path, within }: Origin, written: string): string {
  if (!path) throw new InputError(`Cannot find ${written} until this file is saved on a local disk.`);
  const file = resolve(dirname(path), written.replaceAll('\\', '/'));
  // The written path is tested first, since even a look at a network path has effects.
  if (within && !(liesWithin(file, within) && liesWithin(realPath(file), within.map(realPath)))) {
    throw new InputError(`${written} lies outside the workspace, which is not trusted, so it is not read.`);
  }
  return file;
}

function liesWithin(file: string, folders: string[]): boolean {
  return folders.some((folder) => {
    const way = relative(folder, file);
    return !isAbsolute(way) && way.split(sep)[0] !== '..';
  });
}

/** With links followed, as far as the path exists. */
function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    const parent = dirname(path);
    return parent === path ? path : resolve(realPath(parent), relative(parent, path));
  }
}

function stampOf(file: string, name: string): string {
  const status = statSync(file, { bigint: true });
  // A pipe or a device might never end.
  if (!status.isFile()) throw new InputError(`Cannot read ${name}: it is not a plain file.`);
  refuseOversize(Number(status.size), name);
  return [status.ino, status.size, status.mtimeNs, status.ctimeNs].join();
}
