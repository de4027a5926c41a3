import type { Instance } from '../model/instance.js';
import type { Tours } from './routing.js';
import { sum, type SparseModel } from './sparse-model.js';

/** Columns at `[retailer][period][vehicle]`. */
export type Deliveries = number[][][];

/**
 * What each vehicle leaves at each retailer. `mostUseful` caps a delivery, where the thesis has the shelf
 * capacity, which may be unlimited here. `scenario` ends each label, and is empty with known demand.
 */
export function addDeliveries(
  program: SparseModel,
  { retailers, fleet }: Instance,
  tours: Tours,
  mostUseful: (retailer: number, period: number) => number,
  scenario: number[] = [],
): Deliveries {
  const deliveries = retailers.map(({ capacity }, retailer) =>
    tours.map((vehicles, period) => {
      const most = Math.min(capacity ?? Infinity, fleet.capacity, mostUseful(retailer, period));
      return vehicles.map(({ visits }, vehicle) => {
        const indices = [retailer + 1, vehicle + 1, period + 1, ...scenario];
        const delivery = program.addColumn(['deliver', ...indices]);
        // (3.9), (4.11), (5.10). With the degree rows it implies (3.8) and (4.10).
        program.addRow(
          ['visited', ...indices],
          [
            [delivery, 1],
            [visits[retailer + 1], -most],
          ],
          '<=',
          0,
        );
        return delivery;
      });
    }),
  );
  tours.forEach((vehicles, period) =>
    vehicles.forEach((_, vehicle) => {
      // (3.7), (4.9), (5.9)
      const load = sum(deliveries.map((byPeriod) => byPeriod[period][vehicle]));
      program.addRow(['load', vehicle + 1, period + 1, ...scenario], load, '<=', fleet.capacity);
    }),
  );
  return deliveries;
}

export function total(values: Iterable<number>): number {
  let result = 0;
  for (const value of values) result += value;
  return result;
}
