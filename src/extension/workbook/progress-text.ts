import type { TracePoint } from '../../panel/protocol.js';

const money = new Intl.NumberFormat('en-US', { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const percent = new Intl.NumberFormat('en-US', { style: 'percent', maximumSignificantDigits: 2 });

/** Such as "plan 4,435.95, bound 4,440.10, gap 0.094%". */
export function describeProgress({ objective, bound, gap }: TracePoint): string {
  return [
    objective === null ? 'no plan yet' : `plan ${money.format(objective)}`,
    ...(bound === null ? [] : [`bound ${money.format(bound)}`]),
    ...(gap === null ? [] : [`gap ${percent.format(gap)}`]),
  ].join(', ');
}
