import { unwatchFile, watchFile, type StatsListener } from 'node:fs';
import {
  Cancellation,
  DefaultDocumentBuilder,
  DefaultWorkspaceManager,
  DocumentState,
  URI,
  type LangiumDocument,
  type TextDocument,
} from 'langium';
import { DefaultDocumentUpdateHandler, type LangiumSharedServices } from 'langium/lsp';
import type { FileSystemWatcher, TextDocumentChangeEvent } from 'vscode-languageserver';

const POLL_MILLISECONDS = 200;

/** No `.pirp` file refers to another, so the workspace is not searched: only open documents are checked. */
export class OpenDocumentsManager extends DefaultWorkspaceManager {
  protected override async traverseFolder(): Promise<void> {}
}

export class OpenDocumentsBuilder extends DefaultDocumentBuilder {
  /** Langium skips the listeners once another document's edit cancels the build, and the diagnostics are never sent. */
  protected override notifyDocumentPhase(
    document: LangiumDocument,
    state: DocumentState,
    token: Cancellation.CancellationToken,
  ): Promise<void> {
    return super.notifyDocumentPhase(
      document,
      state,
      state === DocumentState.Validated ? Cancellation.CancellationToken.None : token,
    );
  }
}

export class OpenDocumentsHandler extends DefaultDocumentUpdateHandler {
  didCloseDocument({ document }: TextDocumentChangeEvent<TextDocument>): void {
    this.fireDocumentUpdate([], [URI.parse(document.uri)]);
  }

  recheck(uris: URI[]): void {
    this.fireDocumentUpdate(uris, []);
  }

  /** Data files may lie outside the folders that the editor watches, so `watchDataFiles` takes the place of this. */
  protected override getWatchers(): FileSystemWatcher[] {
    return [];
  }

  override didChangeWatchedFiles(): void {}
}

/**
 * Calls back when a data file of an open document changes, appears or goes. It polls, since that also sees files on
 * network drives, and those that a spreadsheet saves by renaming.
 */
export function watchDataFiles(
  { workspace: { DocumentBuilder } }: LangiumSharedServices,
  filesOf: (document: LangiumDocument) => string[],
  changed: (uri: URI) => void,
): void {
  const watches = new Map<string, { files: string[]; listener: StatsListener }>();
  function watch(uri: URI, files: string[]): void {
    // Node also calls once for a file that is missing from the start.
    const fresh: StatsListener = (now, then) => (now.nlink > 0 || then.nlink > 0) && changed(uri);
    const { files: before, listener } = watches.get(uri.toString()) ?? { files: [], listener: fresh };
    for (const file of before.filter((file) => !files.includes(file))) unwatchFile(file, listener);
    for (const file of files.filter((file) => !before.includes(file))) {
      watchFile(file, { interval: POLL_MILLISECONDS, persistent: false }, listener);
    }
    if (files.length > 0) watches.set(uri.toString(), { files, listener });
    else watches.delete(uri.toString());
  }
  DocumentBuilder.onDocumentPhase(DocumentState.Validated, (document) =>
    watch(document.uri, filesOf(document)),
  );
  DocumentBuilder.onUpdate((_, closed) => closed.forEach((uri) => watch(uri, [])));
}
