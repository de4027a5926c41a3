import type { Instance, Model } from '../model/instance.js';
import { usesScenarios } from '../model/settings.js';

/**
 * The stock side of one scenario, after the opening stock has been sold. All four models take this one form:
 *
 *     minimise  constant + Σ carryCost × carried + lostSaleCost × Σ lost + routing cost
 *
 * where `carried` is the delivered stock left at the end of a period. A profit is the negative of that cost.
 * A linear discount is a cost of carrying, and shelf life is a limit on what is carried: a best plan sells the
 * oldest stock first and loses a sale only at an empty shelf, so it carries no more than the demand ahead.
 *
 * Lists by retailer and period are indexed `retailer * periods + period`, both from 0.
 */
export interface StockProblem {
  /** The demand that the opening stock leaves unmet. */
  readonly netDemand: Float64Array;
  /** Room for the stock carried in and the period's delivery, beside what is left of the opening stock. May be infinite. */
  readonly freeShelf: Float64Array;
  /** The most that is worth carrying out of the period, by shelf life and demand ahead. Finite; ignores `freeShelf`. */
  readonly maxCarry: Float64Array;
  /** By retailer. Negative in the classic model where the depot's holding cost is the higher one. */
  readonly carryCost: Float64Array;
  /** Infinite when all demand must be met. */
  readonly lostSaleCost: number;
  /** The most that can have been shipped by the end of each period; null when that never binds. */
  readonly shippable: Float64Array | null;
  constant: number;
}

/** Amounts below this share of their neighbours are rounding noise. */
const NOISE = 1e-12;

/** A problem of the right shape, for `writeStockProblem` to fill. */
export function emptyStockProblem(instance: Instance, model: Model): StockProblem {
  const cells = instance.retailers.length * instance.periods;
  const { price, discount } = productOf(instance, model);
  const saved = depotSaving(instance, model);
  return {
    netDemand: new Float64Array(cells),
    freeShelf: new Float64Array(cells),
    maxCarry: new Float64Array(cells),
    carryCost: Float64Array.from(instance.retailers, (r) => r.holdingCost + price * discount - saved),
    lostSaleCost: usesScenarios(model) ? price : Infinity,
    shippable: model === 'classic' ? shippable(instance) : null,
    constant: 0,
  };
}

/** The problem for the declared demand. */
export function declaredStockProblem(instance: Instance, model: Model): StockProblem {
  const problem = emptyStockProblem(instance, model);
  writeStockProblem(instance, model, Float64Array.from(instance.retailers.flatMap((r) => r.demand)), problem);
  return problem;
}

export function writeStockProblem(
  instance: Instance,
  model: Model,
  demand: Float64Array,
  into: StockProblem,
): void {
  const { periods, retailers } = instance;
  const { price, discount, shelfLife } = productOf(instance, model);
  const { netDemand, freeShelf, maxCarry, carryCost } = into;
  const saved = depotSaving(instance, model);
  const most = mostReceived(instance);
  let constant = model === 'classic' ? idleDepotCost(instance) : 0;
  for (let retailer = 0; retailer < retailers.length; retailer++) {
    const { stock, capacity, holdingCost } = retailers[retailer];
    const first = retailer * periods;
    let opening = shelfLife > 0 ? stock : 0;
    constant += holdingCost * opening;
    for (let period = 0; period < periods; period++) {
      const wanted = demand[first + period];
      const sold = Math.min(opening, wanted);
      const net = wanted - sold > NOISE * (wanted + stock) ? wanted - sold : 0;
      freeShelf[first + period] = capacity === null ? Infinity : Math.max(0, capacity - opening);
      netDemand[first + period] = net;
      opening = period + 1 < shelfLife ? opening - sold : 0;
      constant += holdingCost * opening - price * (1 - discount * (period + 1)) * sold;
      constant -= price * net + saved * net * (periods - period);
    }
    // Stock that is never sold pays only where it is cheaper to hold than at the depot.
    const surplus = carryCost[retailer] < 0 ? Math.min(capacity ?? Infinity, most) : 0;
    let ahead = 0;
    for (let period = periods - 1; period >= 0; period--) {
      maxCarry[first + period] = Math.max(0, ahead) + surplus;
      ahead += netDemand[first + period];
      if (period + shelfLife < periods) ahead -= netDemand[first + period + shelfLife];
    }
  }
  into.constant = constant;
}

function productOf(
  { product }: Instance,
  model: Model,
): { price: number; discount: number; shelfLife: number } {
  return model !== 'classic' && product ? product : { price: 0, discount: 0, shelfLife: Infinity };
}

/** What the depot saves, per period, on each unit that it has shipped. */
function depotSaving({ depot }: Instance, model: Model): number {
  return model === 'classic' && depot.supply ? depot.holdingCost : 0;
}

/** The most that one retailer can get in all. A capacity far above it, as a limit, would drown small amounts in rounding. */
function mostReceived({ depot, fleet, periods }: Instance): number {
  const supplied = depot.supply?.reduce((sum, supply) => sum + supply, depot.stock) ?? Infinity;
  return Math.min(supplied, fleet.capacity * periods);
}

/** The depot's holding cost over periods 0 to T if it shipped nothing. */
function idleDepotCost({ depot, periods }: Instance): number {
  let stock = depot.stock;
  let held = stock;
  for (let period = 0; period < periods; period++) held += stock += depot.supply?.[period] ?? 0;
  return depot.holdingCost * held;
}

function shippable({ depot, fleet, retailers }: Instance): Float64Array | null {
  if (!depot.supply) return null;
  let available = depot.stock;
  let absorbable = retailers.reduce((sum, r) => sum + (r.capacity ?? Infinity) - r.stock, 0);
  let binds = false;
  const limits = Float64Array.from(depot.supply, (supply, period) => {
    available += supply;
    binds ||= available < Math.min(absorbable, fleet.vehicles * fleet.capacity * (period + 1));
    absorbable += retailers.reduce((sum, r) => sum + r.demand[period], 0);
    return available;
  });
  return binds ? limits : null;
}
