import { randomBytes } from 'node:crypto';
import { Uri, ViewColumn, window, workspace, type WebviewPanel } from 'vscode';
import { webviewPage } from '../panel/page.js';
import type { HostMessage, PageMessage, SavedState } from '../panel/protocol.js';
import { isPirp, isPirpPath } from './language.js';
import { reportingFailure } from './messages.js';
import type { Workbook } from './workbook/workbook.js';
import type { Workbooks } from './workbook/workbooks.js';

const VIEW_TYPE = 'pirp.panel';

interface Panel {
  tab: WebviewPanel;
  /** The editor unloads a hidden page. Until it has loaded again and says `ready`, it hears nothing. */
  isReady: boolean;
  /** The last view and the last request that the page has not heard of. */
  missed: Map<'view' | 'request-map', HostMessage>;
}

/** The panel of each workbook. */
export class Panels {
  private readonly panels = new Map<Workbook, Panel>();

  constructor(
    private readonly extension: Uri,
    private readonly workbooks: Workbooks,
    private readonly answer: (workbook: Workbook, message: PageMessage) => unknown,
  ) {
    workbooks.onDidChange(({ workbook, message }) => this.post(workbook, message));
    window.registerWebviewPanelSerializer(VIEW_TYPE, {
      deserializeWebviewPanel: async (tab, state?: SavedState) =>
        state?.uri ? this.adopt(tab, workbooks.of(Uri.parse(state.uri))) : tab.dispose(),
    });
    window.onDidChangeActiveTextEditor((editor) => {
      if (editor && isPirp(editor.document)) this.follow(workbooks.of(editor.document.uri));
    });
    workspace.onDidCloseTextDocument(({ uri }) => this.releaseIfUnseen(uri));
    workspace.onDidRenameFiles(({ files }) => {
      for (const { oldUri, newUri } of files) if (isPirpPath(oldUri)) this.rename(oldUri, newUri);
    });
  }

  /** Shows the panel beside the editor, which keeps the focus. */
  show(workbook: Workbook): void {
    const tab = this.panels.get(workbook)?.tab;
    if (tab) return tab.reveal(tab.viewColumn, true);
    const columns = [...this.panels.values()].map((panel) => panel.tab.viewColumn);
    const shared = columns.find((column) => column !== window.activeTextEditor?.viewColumn);
    const place = { viewColumn: shared ?? ViewColumn.Beside, preserveFocus: true };
    this.adopt(window.createWebviewPanel(VIEW_TYPE, '', place), workbook);
  }

  post(workbook: Workbook, message: HostMessage): void {
    const panel = this.panels.get(workbook);
    if (panel?.isReady) void panel.tab.webview.postMessage(message);
    else if (message.type === 'request-map') panel?.missed.set('request-map', message);
    else if ('view' in message && message.view) {
      panel?.missed.set('view', { type: 'update', changes: {}, view: message.view });
    }
  }

  /** The workbook whose panel has the focus. */
  active(): Workbook | undefined {
    return [...this.panels].find(([, { tab }]) => tab.active)?.[0];
  }

  visible(): Workbook[] {
    return [...this.panels].filter(([, { tab }]) => tab.visible).map(([workbook]) => workbook);
  }

  columnOf(workbook: Workbook): ViewColumn | undefined {
    return this.panels.get(workbook)?.tab.viewColumn;
  }

  private adopt(tab: WebviewPanel, workbook: Workbook): void {
    // After a reload, a tab in the background comes back only when it is shown, and may have a twin by then.
    const twin = this.panels.get(workbook);
    const panel: Panel = { tab, isReady: false, missed: new Map() };
    this.panels.set(workbook, panel);
    twin?.tab.dispose();
    tab.onDidChangeViewState(() => (panel.isReady &&= tab.visible));
    tab.onDidDispose(() => {
      if (this.panels.get(workbook) === panel) this.panels.delete(workbook);
    });
    tab.webview.onDidReceiveMessage((message: PageMessage) => {
      if (message.type === 'ready') this.greet(workbook, panel);
      void reportingFailure(() => this.answer(workbook, message));
    });
    const bundles = Uri.joinPath(this.extension, 'dist');
    tab.title = `Plan: ${workbook.source.name}`;
    tab.iconPath = Uri.joinPath(this.extension, 'media', 'icon.png');
    tab.webview.options = { enableScripts: true, localResourceRoots: [bundles] };
    tab.webview.html = webviewPage({
      scriptUrl: tab.webview.asWebviewUri(Uri.joinPath(bundles, 'panel.js')).toString(),
      nonce: randomBytes(16).toString('hex'),
    });
  }

  private greet(workbook: Workbook, panel: Panel): void {
    panel.isReady = true;
    this.post(workbook, { type: 'content', content: workbook.content });
    for (const message of panel.missed.values()) this.post(workbook, message);
    panel.missed.clear();
  }

  /** When the user turns to another file, its panel takes the place of the last one's. */
  private follow(workbook: Workbook): void {
    const column = this.columnOf(workbook);
    const isCovered = this.visible().some((other) => other !== workbook && this.columnOf(other) === column);
    if (isCovered) this.show(workbook);
  }

  private releaseIfUnseen(uri: Uri): void {
    const hasPanel = [...this.panels.keys()].some(({ source }) => source.uri === uri.toString());
    if (!hasPanel) this.workbooks.release(uri);
  }

  private rename(from: Uri, to: Uri): void {
    const old = this.panels.get(this.workbooks.of(from));
    const renamed = this.workbooks.rename(from, to);
    if (!old) return;
    this.show(renamed);
    old.tab.dispose();
  }
}
