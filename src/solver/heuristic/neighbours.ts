import type { Network } from '../problem/network.js';
import type { Effort, Pausable } from './effort.js';

const MOST_NEIGHBOURS = 64;

/** Each retailer's nearest others, by the cost there and back: the lists of a granular search. */
export interface Neighbours {
  /** For each retailer. */
  readonly count: number;
  /** At `retailer * count + rank`. */
  readonly nearest: Int32Array;
}

export function* findNeighbours(
  { retailers, cost, symmetric }: Network,
  effort: Effort,
): Pausable<Neighbours> {
  const count = Math.min(MOST_NEIGHBOURS, retailers - 1);
  const nearest = new Int32Array(retailers * count);
  const gaps = new Float64Array(count);
  for (let retailer = 0; retailer < retailers; retailer++) {
    const list = nearest.subarray(retailer * count, (retailer + 1) * count);
    gaps.fill(Infinity);
    for (let other = 0; other < retailers; other++) {
      const there = cost[retailer * (retailers + 1) + other];
      const gap = symmetric ? there : there + cost[other * (retailers + 1) + retailer];
      if (other === retailer || gap >= gaps[count - 1]) continue;
      let rank = count - 1;
      for (; rank > 0 && gaps[rank - 1] > gap; rank--, effort.steps++) {
        gaps[rank] = gaps[rank - 1];
        list[rank] = list[rank - 1];
      }
      gaps[rank] = gap;
      list[rank] = other;
    }
    effort.steps += retailers;
    if (effort.due) yield;
  }
  return { count, nearest };
}
