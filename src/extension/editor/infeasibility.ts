import { Diagnostic, DiagnosticSeverity, languages, Uri, workspace, type Disposable } from 'vscode';
import { explainInfeasibility } from '../../language/infeasibility.js';
import type { Result } from '../../solver/model/result.js';
import { isPirp, toRange } from '../language.js';
import type { Studio } from '../studio.js';
import type { Workbook } from '../workbook/workbook.js';
import { openDocumentOf } from './source-links.js';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

/** Shows why a solve found no plan on the lines concerned, until the file changes. */
export function markInfeasibility({ language, workbooks }: Studio): Disposable[] {
  const marks = languages.createDiagnosticCollection('pirp-solve');

  async function mark(workbook: Workbook): Promise<void> {
    const result = infeasibleResult(workbook);
    const document = openDocumentOf(workbook);
    if (!result || !document) return marks.delete(Uri.parse(workbook.source.uri));
    const parsed = await language.parsed(document).catch(() => undefined);
    if (!parsed?.instance || infeasibleResult(workbook) !== result) return;
    const diagnostics = explainInfeasibility(parsed, result).map(({ range, message, severity, code }) =>
      Object.assign(new Diagnostic(toRange(range), message, SEVERITIES[severity]), { code, source: 'pirp' }),
    );
    marks.set(document.uri, diagnostics);
  }

  for (const { uri } of workspace.textDocuments.filter(isPirp)) void mark(workbooks.of(uri));
  return [
    marks,
    workbooks.onDidChange(({ workbook, message }) => message.type !== 'progress' && mark(workbook)),
    workspace.onDidOpenTextDocument((document) => isPirp(document) && mark(workbooks.of(document.uri))),
    workspace.onDidCloseTextDocument(({ uri }) => marks.delete(uri)),
  ];
}

function infeasibleResult({ content: { result, stale } }: Workbook): Result | undefined {
  return result?.status === 'infeasible' && result.method !== 'evaluate' && !stale ? result : undefined;
}
