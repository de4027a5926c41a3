import { toDiagnosticSeverity, type DocumentValidator, type LangiumDocument } from 'langium';
import type { CodeActionProvider } from 'langium/lsp';
import type { CodeAction, CodeActionParams, Diagnostic as LspDiagnostic } from 'vscode-languageserver';
import type { Diagnostic } from '../parsed.js';
import type { Analyses } from './analyses.js';
import { locationOf, overlap } from './ranges.js';

export class PirpValidator implements DocumentValidator {
  constructor(private readonly analyses: Analyses) {}

  async validateDocument(document: LangiumDocument): Promise<LspDiagnostic[]> {
    return this.analyses.afresh(document).parsed.diagnostics.map(toLsp);
  }
}

export class PirpQuickFixes implements CodeActionProvider {
  constructor(private readonly analyses: Analyses) {}

  getCodeActions(document: LangiumDocument, { range, textDocument }: CodeActionParams): CodeAction[] {
    const here = this.analyses.of(document).parsed.diagnostics.filter((found) => overlap(found.range, range));
    return here.flatMap((diagnostic) =>
      (diagnostic.fixes ?? []).map(({ title, edits }, _, all) => ({
        title,
        kind: 'quickfix',
        diagnostics: [toLsp(diagnostic)],
        isPreferred: all.length === 1,
        edit: { changes: { [textDocument.uri]: edits } },
      })),
    );
  }
}

function toLsp({ severity, code, message, range, cell }: Diagnostic): LspDiagnostic {
  return {
    severity: toDiagnosticSeverity(severity),
    source: 'pirp',
    code,
    message,
    range,
    ...(cell && { relatedInformation: [{ location: locationOf(cell), message: `Row ${cell.row}` }] }),
  };
}
