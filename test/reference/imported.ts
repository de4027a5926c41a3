import { archettiPath, PERISHABLE } from '../../bench/instances.js';
import { readTextFile } from '../../src/formats/text-file.js';
import { importBenchmark, parse, type Instance } from '../../src/index.js';
import { dataFolder } from '../support/needs.js';

export async function parsed(text: string): Promise<Instance> {
  const { instance, diagnostics } = await parse(text);
  if (!instance) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
  return instance;
}

/** An Archetti file in the thesis' setting, by way of `.pirp` text with these statements added. */
export async function imported(name: string, statements = ''): Promise<Instance> {
  const path = archettiPath(dataFolder, name);
  return parsed(importBenchmark(await readTextFile(path), path, PERISHABLE) + statements);
}
