import { extname } from 'node:path';
import { readBenchmark } from '../formats/benchmark.js';
import { readTextFile } from '../formats/text-file.js';
import { InputError } from '../solver/model/errors.js';
import type { Instance } from '../solver/model/instance.js';
import type { SettingValues } from './settings.js';
import type { StudyFile } from './study.js';

/** A file, read once. A benchmark file's instance depends on the values, as it does in `pirp import`. */
export type Source = (values: SettingValues) => Instance;

export async function readSource({ name, path }: StudyFile): Promise<Source> {
  const text = await readTextFile(path);
  const extension = extname(path).toLowerCase();
  if (extension === '.dat' || (extension !== '.pirp' && /^\s*[\d#]/.test(text))) {
    return (values) => {
      const { vehicles, price, discount, 'shelf-life': shelfLife } = values as Record<string, number>;
      return readBenchmark(text, name, { vehicles, price, discount, shelfLife });
    };
  }
  const { parse } = await import('../language/index.js');
  const { instance, diagnostics } = await parse(text, { path });
  if (instance) return () => instance;
  const [{ range, message }, ...others] = diagnostics.filter(({ severity }) => severity === 'error');
  const more = others.length > 0 ? ` (pirp check lists ${others.length} more)` : '';
  throw new InputError(`${name}:${range.start.line + 1}:${range.start.character + 1}: ${message}${more}`);
}
