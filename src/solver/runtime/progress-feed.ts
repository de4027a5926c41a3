import { now, type CheckedCandidate } from './protocol.js';
import type { Progress } from './run.js';
import type { Standing } from './standing.js';

const INTERVAL_MS = 100;

/** Passes a solve's standing to a listener, without flooding it. The first plan never waits. */
export class ProgressFeed {
  private shown: CheckedCandidate | undefined;
  private shownAt = -Infinity;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly standing: Standing,
    private readonly listener: (progress: Progress) => void,
    private readonly onError: (error: unknown) => void,
  ) {}

  changed(): void {
    const wait = this.shownAt + INTERVAL_MS - now();
    if (wait <= 0 || (this.standing.best && !this.shown)) this.show();
    else this.timer ??= setTimeout(() => this.show(), wait);
  }

  /** Drops an update that is still waiting. */
  clear(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private show(): void {
    this.clear();
    const { standing } = this;
    const progress = standing.progress();
    if (!standing.best && progress.bound === null) return;
    if (standing.best !== this.shown) progress.result = standing.result();
    this.shown = standing.best;
    this.shownAt = now();
    try {
      this.listener(progress);
    } catch (error) {
      this.onError(error);
    }
  }
}
