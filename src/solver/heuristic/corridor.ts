import type { Network } from '../problem/network.js';
import type { StockProblem } from '../problem/stock-problem.js';

/**
 * A stock problem in cumulative form. A retailer's level, all that it has been sent or has lost by the end of a
 * period, must lie between a floor and a ceiling that both rise. Carrying becomes a price on each unit sent:
 * the cost of keeping it to the horizon. Lists go by cell.
 */
export interface Corridor {
  readonly floor: Float64Array;
  readonly ceiling: Float64Array;
  readonly unitCost: Float64Array;
  readonly lostSaleCost: number;
  readonly shippable: Float64Array | null;
  /** Added to the cost of the units, this gives the problem's stock cost. */
  readonly constant: number;
  /** Smaller amounts are rounding. */
  readonly noise: number;
  /** Smaller differences in price are rounding. */
  readonly priceNoise: number;
}

/** Undefined when a demand that must be met does not fit its shelf. */
export function buildCorridor({ periods }: Network, problem: StockProblem): Corridor | undefined {
  const { netDemand, freeShelf, maxCarry, carryCost, lostSaleCost, shippable } = problem;
  const floor = new Float64Array(netDemand.length);
  const ceiling = new Float64Array(netDemand.length);
  const unitCost = new Float64Array(netDemand.length);
  let { constant } = problem;
  let largest = 0;
  let dearest = lostSaleCost < Infinity ? lostSaleCost : 0;
  for (let retailer = 0; retailer < carryCost.length; retailer++) {
    const first = retailer * periods;
    let needed = 0;
    for (let cell = first; cell < first + periods; cell++) {
      const servable = Math.min(netDemand[cell], freeShelf[cell]);
      if (netDemand[cell] - servable > 1e-10 * netDemand[cell])
        constant += lostSaleCost * (netDemand[cell] - servable);
      floor[cell] = needed += servable;
      ceiling[cell] = needed + Math.min(maxCarry[cell], freeShelf[cell] - servable);
      unitCost[cell] = carryCost[retailer] * (first + periods - cell);
      constant -= carryCost[retailer] * needed;
    }
    for (let cell = first + periods - 2; cell >= first; cell--) {
      ceiling[cell] = Math.min(ceiling[cell], ceiling[cell + 1]);
    }
    largest = Math.max(largest, needed);
    dearest = Math.max(dearest, Math.abs(unitCost[first]));
  }
  if (constant === Infinity) return undefined;
  const noise = 1e-11 * (largest || 1);
  return { floor, ceiling, unitCost, lostSaleCost, shippable, constant, noise, priceNoise: 1e-11 * dearest };
}
