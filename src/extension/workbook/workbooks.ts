import { EventEmitter, type Uri } from 'vscode';
import type { ContentMessage } from '../../panel/protocol.js';
import { nameOf } from '../files.js';
import type { WorkbookStore } from './store.js';
import { Workbook, type Kept } from './workbook.js';

const STORE_INTERVAL_MS = 2000;

/** The workbook of each file. They are stored as they change, also in the middle of a solve. */
export class Workbooks {
  private readonly open = new Map<string, Workbook>();
  private readonly unstored = new Map<Workbook, NodeJS.Timeout>();
  private readonly changed = new EventEmitter<{ workbook: Workbook; message: ContentMessage }>();
  readonly onDidChange = this.changed.event;

  constructor(private readonly store: WorkbookStore) {}

  of(uri: Uri): Workbook {
    return this.open.get(uri.toString()) ?? this.create(uri, this.store.read(uri.toString()));
  }

  working(): Workbook[] {
    return [...this.open.values()].filter(({ content }) => content.activity);
  }

  /** Frees the memory of a workbook that is out of sight. That of an unnamed file is gone for good. */
  release(uri: Uri): void {
    const workbook = this.open.get(uri.toString());
    if (!workbook || workbook.content.activity) return;
    this.flush(workbook);
    this.open.delete(uri.toString());
    if (uri.scheme === 'untitled') this.store.remove(uri.toString());
  }

  /** Hands the results of a renamed file on to its new name. */
  rename(from: Uri, to: Uri): Workbook {
    const old = this.of(from);
    old.stop();
    const kept = { ...old, content: { ...old.content, activity: undefined } };
    this.store.write(to.toString(), kept);
    this.release(from);
    this.store.remove(from.toString());
    return this.create(to, kept);
  }

  close(): void {
    for (const workbook of this.open.values()) {
      workbook.stop();
      this.flush(workbook);
    }
  }

  private create(uri: Uri, kept: Kept | undefined): Workbook {
    const workbook = new Workbook({ uri: uri.toString(), name: nameOf(uri) }, kept, (_, message) => {
      this.changed.fire({ workbook, message });
      if (!this.unstored.has(workbook)) {
        this.unstored.set(
          workbook,
          setTimeout(() => this.flush(workbook), STORE_INTERVAL_MS),
        );
      }
      if (!workbook.content.activity) this.flush(workbook);
    });
    this.open.set(uri.toString(), workbook);
    return workbook;
  }

  private flush(workbook: Workbook): void {
    clearTimeout(this.unstored.get(workbook));
    if (this.unstored.delete(workbook)) this.store.write(workbook.source.uri, workbook);
  }
}
