import { join } from 'node:path';
import type { ExtensionContext } from 'vscode';
import { warmUp } from '../solver/index.js';
import { registerCommands } from './commands/index.js';
import { provideDeliveryHints } from './editor/delivery-hints.js';
import { watchFreshness } from './editor/freshness.js';
import { markInfeasibility } from './editor/infeasibility.js';
import { provideLenses } from './editor/lenses.js';
import { solveOnSave } from './editor/solve-on-save.js';
import { followCursor } from './editor/source-links.js';
import { showActivity } from './editor/status-bar.js';
import { Language } from './language.js';
import { answerPage } from './page-requests.js';
import { Panels } from './panels.js';
import { threadSetting, type Studio } from './studio.js';
import { WorkbookStore } from './workbook/store.js';
import { Workbooks } from './workbook/workbooks.js';

let studio: Studio | undefined;

export function activate(context: ExtensionContext): void {
  const language = new Language(context.asAbsolutePath('dist/language-server.cjs'));
  const workbooks = new Workbooks(new WorkbookStore(join(context.globalStorageUri.fsPath, 'results')));
  const panels = new Panels(context.extensionUri, workbooks, (workbook, message) =>
    answerPage(studio!, workbook, message),
  );
  studio = { context, language, workbooks, panels };
  const features = [
    registerCommands,
    provideLenses,
    provideDeliveryHints,
    watchFreshness,
    markInfeasibility,
    followCursor,
    solveOnSave,
    showActivity,
  ];
  for (const feature of features) context.subscriptions.push(...feature(studio));
  warmUp(threadSetting());
}

export async function deactivate(): Promise<void> {
  studio?.workbooks.close();
  await studio?.language.stop();
}
