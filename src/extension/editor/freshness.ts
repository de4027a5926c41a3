import { Uri, workspace, type Disposable, type TextDocument } from 'vscode';
import { isPirp } from '../language.js';
import type { Studio } from '../studio.js';
import { fingerprintOf } from '../workbook/fingerprint.js';
import type { Workbook } from '../workbook/workbook.js';
import { openSource } from './source-links.js';

const PAUSE_MS = 300;

/** An edit marks a result as out of date at once. Undoing the edit takes the mark away. */
export function watchFreshness(studio: Studio): Disposable[] {
  const { language, workbooks } = studio;
  const pauses = new WeakMap<Workbook, NodeJS.Timeout>();
  const checkOpened = (document: TextDocument): void => {
    if (isPirp(document)) void checkFreshness(studio, workbooks.of(document.uri));
  };
  workspace.textDocuments.forEach(checkOpened);
  return [
    workspace.onDidOpenTextDocument(checkOpened),
    language.onDidChangeData((uri) => checkFreshness(studio, workbooks.of(uri))),
    workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (!isPirp(document) || contentChanges.length === 0) return;
      const workbook = workbooks.of(document.uri);
      if (!workbook.fingerprint) return;
      workbook.markStale(true);
      clearTimeout(pauses.get(workbook));
      pauses.set(
        workbook,
        setTimeout(() => checkFreshness(studio, workbook), PAUSE_MS),
      );
    }),
  ];
}

/** Compares what the workbook was computed from with the file and its data as they are now. */
export async function checkFreshness({ language }: Studio, workbook: Workbook): Promise<void> {
  if (!workbook.fingerprint) return;
  try {
    const document = await openSource(Uri.parse(workbook.source.uri));
    const { instance } = await language.parsed(document);
    workbook.markStale(fingerprintOf(document.getText(), instance) !== workbook.fingerprint);
  } catch {
    // The file is gone, or is changing faster than it can be read.
    workbook.markStale(true);
  }
}
