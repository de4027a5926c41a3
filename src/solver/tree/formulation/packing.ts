import type { Columns } from './columns.js';
import type { Group } from './groups.js';
import type { Lots } from './lots.js';
import { RowBuilder, type Row } from './row.js';

const MOST_STOPS = 10;

/**
 * Where all demand must be met: each period needs enough vehicles for the deliveries that no other period can
 * bring. A delivery cannot be split, so a vehicle takes at most k of those above 1/(k + 1) of its capacity. This is
 * the bin-packing bound of Fekete and Schepers, which cuts on total loads would need a long search to reach.
 */
export function packingRows(layout: Columns, lots: Lots, { mean, reach }: Group): Row[] {
  const { retailers, periods, capacity } = layout.network;
  const elsewhere = new Float64Array(retailers * periods);
  lots.cell.forEach((cell, lot) => {
    const age = lots.age[lot];
    if (age > 0 && (cell % periods) + age < periods) {
      elsewhere[cell + age] = Math.max(elsewhere[cell + age], reach[lot]);
    }
  });
  const rows: Row[] = [];
  for (let period = 0; period < periods && capacity > 0; period++) {
    let needed = 0;
    for (let stops = 1; stops <= MOST_STOPS; stops++) {
      let places = 0;
      for (let cell = period; cell < elsewhere.length; cell += periods) {
        const share = (mean.netDemand[cell] - elsewhere[cell]) / capacity;
        places += Math.max(0, Math.floor((stops + 1) * share - 1e-7));
      }
      needed = Math.max(needed, Math.ceil(places / stops));
    }
    if (needed > 0) rows.push(new RowBuilder(layout).add(period, -1).atMost(-needed, 'lazy'));
  }
  return rows;
}
