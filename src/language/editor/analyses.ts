import { URI, type LangiumDocument, type ParseResult } from 'langium';
import type { LangiumSharedServices } from 'langium/lsp';
import { analyse, type Analysis } from '../analysis.js';
import type { PirpFile } from '../generated/ast.js';
import type { Trust } from '../protocol.js';
import type { Origin } from '../reading/data-files.js';

/** Keeps each open document's latest analysis, and knows which files a document may read. */
export class Analyses {
  private readonly latest = new WeakMap<LangiumDocument, { tree: ParseResult; analysis: Analysis }>();
  private trusted = true;

  constructor(private readonly shared: LangiumSharedServices) {
    shared.lsp.LanguageServer.onInitialize(({ initializationOptions }) => {
      this.trusted = (initializationOptions as Partial<Trust> | undefined)?.trusted !== false;
    });
  }

  trust({ trusted }: Trust): void {
    this.trusted = trusted;
  }

  of(document: LangiumDocument): Analysis {
    const known = this.latest.get(document);
    return known?.tree === document.parseResult ? known.analysis : this.afresh(document);
  }

  /** Looks at the data files again. */
  afresh(document: LangiumDocument, tree = document.parseResult): Analysis {
    const tables = this.latest.get(document)?.analysis.tables;
    const analysis = analyse(tree as ParseResult<PirpFile>, this.originOf(document.uri), tables);
    this.latest.set(document, { tree, analysis });
    return analysis;
  }

  originOf(uri: URI): Origin {
    const folders = (this.shared.workspace.WorkspaceManager.workspaceFolders ?? []).map((f) => URI.parse(f.uri));
    return {
      path: uri.scheme === 'file' ? uri.fsPath : undefined,
      within: this.trusted ? undefined : folders.filter((f) => f.scheme === 'file').map((f) => f.fsPath),
    };
  }
}
