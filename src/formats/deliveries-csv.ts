import type { Outcome } from '../solver/model/result.js';
import { writeCsv } from './csv/write.js';

/** A row for each stop of a result or of one scenario, in driving order. */
export function deliveriesCsv({ periods }: Pick<Outcome, 'periods'>): string {
  const rows = periods.flatMap(({ period, routes }) =>
    routes.flatMap(({ vehicle, stops }) =>
      stops.map(({ retailer, quantity }, k) => [
        period,
        vehicle,
        k + 1,
        retailer,
        Number(quantity.toPrecision(12)),
      ]),
    ),
  );
  return writeCsv([['period', 'vehicle', 'stop', 'retailer', 'quantity'], ...rows]);
}
