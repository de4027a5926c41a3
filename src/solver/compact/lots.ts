import type { Instance, Product, Retailer } from '../model/instance.js';
import { addDeliveries, total } from './deliveries.js';
import type { Tours } from './routing.js';
import { range, sum, type SparseModel, type Term } from './sparse-model.js';

/** Revenue less holding cost, before routing cost: the first two sums of (4.1). */
export interface Profit {
  terms: Term[];
  constant: number;
}

/** What becomes of the opening stock. It sells first, so nothing about it is left to decide. */
interface OpeningLot {
  /** By period: what lies on the shelf before the delivery, and the demand that it leaves unmet. */
  onShelf: number[];
  unmet: number[];
  profit: number;
}

/** A difference below this share of the amounts behind it is rounding noise. */
const NOISE = 1e-12;

/**
 * The lots of one demand scenario, (4.2)-(4.11) or (5.2)-(5.10). With a `scenario` number, sales may be lost.
 * `demand` is indexed `retailer * periods + period`.
 */
export function addLots(
  program: SparseModel,
  instance: Instance,
  tours: Tours,
  demand: Float64Array,
  scenario?: number,
): Profit {
  const { periods, retailers } = instance;
  const product = instance.product!;
  const suffix = scenario === undefined ? [] : [scenario];
  const openings = retailers.map((retailer, i) =>
    sellOpeningStock(retailer, product, demand.subarray(i * periods, (i + 1) * periods)),
  );
  const sellable = (retailer: number, period: number): number =>
    total(openings[retailer].unmet.slice(period, period + product.shelfLife + 1));
  const deliveries = addDeliveries(program, instance, tours, sellable, suffix);
  const terms: Term[] = [];
  retailers.forEach(({ capacity, holdingCost }, retailer) => {
    const { onShelf, unmet } = openings[retailer];
    // `lots[arrival][age]`. None sells past its shelf life or the horizon: (4.7), (5.5).
    const lots = range(periods).map((arrival) =>
      range(Math.min(product.shelfLife + 1, periods - arrival)).map((age) => {
        const lot = program.addColumn(['lot', retailer + 1, arrival + 1, arrival + age + 1, ...suffix]);
        terms.push([lot, unitProfit(product, holdingCost, age)]);
        return lot;
      }),
    );
    for (let period = 0; period < periods; period++) {
      const indices = [retailer + 1, period + 1, ...suffix];
      const ages = range(Math.min(product.shelfLife, period) + 1);
      const delivered = deliveries[retailer][period];
      const sold = ages.map((age) => lots[period - age][age]);
      const lost = scenario === undefined ? [] : [program.addColumn(['lost', ...indices])];
      const carried = ages.slice(1).flatMap((age) => lots[period - age].slice(age));
      // (4.2), (5.2)
      program.addRow(['demand', ...indices], sum([...sold, ...lost]), '=', unmet[period]);
      // (4.3), (5.3)
      program.addRow(['arrival', ...indices], [...sum(lots[period]), ...sum(delivered, -1)], '=', 0);
      // (4.6) and (5.8), which imply (4.5) and (5.4)
      const room = (capacity ?? Infinity) - onShelf[period];
      program.addRow(['shelf', ...indices], sum([...carried, ...delivered]), '<=', room);
    }
  });
  return { terms, constant: total(openings.map((opening) => opening.profit)) };
}

function unitProfit({ price, discount }: Product, holdingCost: number, age: number): number {
  return price * (1 - discount * age) - holdingCost * age;
}

/** Takes the place of (4.4) and (5.7), which have no solution when demand cannot absorb the opening stock. */
function sellOpeningStock(
  { stock, holdingCost }: Retailer,
  product: Product,
  demand: Float64Array,
): OpeningLot {
  const lot: OpeningLot = { onShelf: [], unmet: [], profit: 0 };
  let left = stock;
  demand.forEach((wanted, period) => {
    const age = period + 1;
    const onShelf = age <= product.shelfLife ? left : 0;
    const sold = Math.min(onShelf, wanted);
    lot.onShelf.push(onShelf);
    lot.unmet.push(wanted - sold > NOISE * (wanted + stock) ? wanted - sold : 0);
    lot.profit += sold * unitProfit(product, holdingCost, age);
    left -= sold;
  });
  lot.profit -= left * holdingCost * Math.min(product.shelfLife, demand.length + 1);
  return lot;
}
