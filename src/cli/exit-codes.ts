import type { Status } from '../solver/model/result.js';

export const EXIT = {
  done: 0,
  internalError: 1,
  badInput: 2,
  infeasible: 3,
  noPlan: 4,
  interrupted: 130,
} as const;

export function exitCodeOf(status: Status): number {
  return status === 'infeasible' ? EXIT.infeasible : status === 'unknown' ? EXIT.noPlan : EXIT.done;
}
