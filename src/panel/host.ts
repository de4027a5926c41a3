import type { PageMessage, SavedState } from './protocol.js';

/** What the page runs in: the editor, or a plain browser. */
export interface Host {
  postMessage(message: PageMessage): void;
  getState(): SavedState | undefined;
  setState(state: SavedState): void;
}

declare const acquireVsCodeApi: (() => Host) | undefined;

export function editorHost(): Host | undefined {
  return typeof acquireVsCodeApi === 'function' ? acquireVsCodeApi() : undefined;
}
