/** Steps in one unit of work, which takes about a millisecond. */
export const STEPS_PER_UNIT = 130_000;

/** The search's stand-in for a clock. A step is about one pass through an inner loop. */
export class Effort {
  steps = 0;
  /** Long tasks hand back control once `steps` reaches this. */
  pauseAt = 0;

  get due(): boolean {
    return this.steps >= this.pauseAt;
  }
}

/** A task that yields whenever a pause is due. */
export type Pausable<Result = void> = Generator<void, Result, void>;
