import type { Uri } from 'vscode';
import { readComparison, readResult } from '../../formats/result-file.js';
import type { PanelContent } from '../../panel/protocol.js';
import { InputError } from '../../solver/model/errors.js';
import { nameOf, pickFile, readText } from '../files.js';
import { isPirpPath } from '../language.js';
import type { Studio } from '../studio.js';

/** Shows a saved result or comparison in a panel of its own. */
export async function openResult({ workbooks, panels }: Studio, given?: Uri): Promise<void> {
  const uri = given ?? (await pickFile('Open result', { JSON: ['json'] }));
  if (!uri) return;
  if (isPirpPath(uri)) throw new InputError(`${nameOf(uri)} is not a saved result. Open it and click Solve.`);
  const text = await readText(uri);
  const found: PanelContent = isComparison(text)
    ? { comparison: readComparison(text, nameOf(uri)) }
    : { result: readResult(text, nameOf(uri)) };
  const workbook = workbooks.of(uri);
  panels.show(workbook);
  const view = found.comparison ? 'compare' : 'map';
  workbook.apply({
    type: 'content',
    content: { ...found, source: { ...workbook.source, saved: true } },
    view,
  });
}

function isComparison(text: string): boolean {
  try {
    return 'wins' in JSON.parse(text);
  } catch {
    // The reader of results says what is wrong.
    return false;
  }
}
