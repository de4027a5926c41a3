import { range } from '../compact/sparse-model.js';
import type { Needs } from './needs.js';

/** Deliveries shared among the vehicles. The lists go by cell: `retailer * periods + period`. */
export interface Packing {
  vehicleOf: Int32Array;
  /** The vehicle's load once the cell's delivery is on board. */
  loadAfter: Float64Array;
}

/** Graham's longest-first rule: in each period, the largest delivery left goes to the emptiest vehicle. */
export function pack({ retailers, periods, vehicles }: Needs, delivered: Float64Array): Packing {
  const vehicleOf = new Int32Array(delivered.length);
  const loadAfter = new Float64Array(delivered.length);
  for (let period = 0; period < periods; period++) {
    const loads = Array<number>(vehicles).fill(0);
    const cells = range(retailers).map((retailer) => retailer * periods + period);
    cells
      .sort((a, b) => delivered[b] - delivered[a])
      .forEach((cell, rank) => {
        // Empty deliveries are dealt round, so that every vehicle has some that can grow.
        const vehicle = delivered[cell] > 0 ? loads.indexOf(Math.min(...loads)) : rank % vehicles;
        vehicleOf[cell] = vehicle;
        loadAfter[cell] = loads[vehicle] += delivered[cell];
      });
  }
  return { vehicleOf, loadAfter };
}

/** Deliveries that keep every limit and carry no stock. They need no solver, and may leave much unmet. */
export function justInTime(needs: Needs): Float64Array {
  const { periods, capacity, netDemand, freeShelf, shippable } = needs;
  const delivered = netDemand.map((wanted, cell) => Math.min(wanted, freeShelf[cell], capacity));
  const { loadAfter } = pack(needs, delivered);
  let shipped = 0;
  for (let period = 0; period < periods; period++) {
    for (let cell = period; cell < delivered.length; cell += periods) {
      const fits = delivered[cell] - Math.max(0, loadAfter[cell] - capacity);
      shipped += delivered[cell] = Math.max(0, Math.min(fits, shippable[period] - shipped));
    }
  }
  return delivered;
}
