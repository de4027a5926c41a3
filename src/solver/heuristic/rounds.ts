import type { Annealing } from './annealing.js';
import type { Effort, Pausable } from './effort.js';
import type { ElitePool } from './elite-pool.js';

/** The length of a hot round, in steps for each cell. */
const FIRST_LENGTH = 2_000;
const LONGEST_LENGTH = 2_000_000;
/** However large the problem, its first round is no longer than this. */
const FIRST_STEPS = 10_000_000;
const GROWTH = 2.5;
/** Heats are in typical legs. Hot rounds rearrange the periods, and warm ones keep them. */
const HOT = 2;
const HOT_END = 0.05;
const WARM = 0.5;
const WARM_END = 0.015;
const KICK_HEAT = 0.4;
/** A round with fewer steps for each cell than this starts cooler, or it could not recover. */
const FULL_HEAT_LENGTH = 20_000;
/** The parts of an epoch. */
const HOT_SHARE = 0.5;
const KICK_SHARE = 0.25;
const KICK_LENGTH = 20_000;

/**
 * The order of the search: epochs of growing length, so that it has a good plan whenever it is stopped. An epoch is
 * a hot round, short rounds that each start from a kicked elite plan, and a warm round from the best plan. One epoch
 * is fitted to end with the `budget` of steps, and more follow if work still comes.
 */
export function* runRounds(
  annealing: Annealing,
  pool: ElitePool,
  cells: number,
  budget: number,
  effort: Effort,
): Pausable {
  function* round(steps: number, heat: number, finalHeat: number): Pausable {
    const plan = yield* annealing.cool(
      steps,
      heat * Math.min(1, steps / cells / FULL_HEAT_LENGTH),
      finalHeat,
    );
    if (plan) pool.add(plan);
  }

  for (let planned = Math.min(FIRST_LENGTH * cells, FIRST_STEPS); ;) {
    const left = budget - effort.steps;
    const next = Math.min(planned * GROWTH, LONGEST_LENGTH * cells);
    const steps = left > planned / GROWTH && left < planned + next ? left : planned;
    const start = effort.steps;
    yield* annealing.restart(pool.best?.routes);
    yield* round(HOT_SHARE * steps, HOT, HOT_END);
    const kickSteps = Math.max(KICK_LENGTH * cells, (KICK_SHARE * steps) / 16);
    while (effort.steps + kickSteps <= start + (HOT_SHARE + KICK_SHARE) * steps) {
      yield* annealing.restart(pool.draw()?.routes);
      annealing.kick();
      yield* round(kickSteps, KICK_HEAT, HOT_END);
    }
    yield* annealing.restart(pool.best?.routes);
    yield* round(Math.max(steps / 10, start + steps - effort.steps), WARM, WARM_END);
    planned = next;
  }
}
