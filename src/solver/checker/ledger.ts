import type { Lot, RetailerOutcome, Totals } from '../model/result.js';

const FATES: Lot['fate'][] = ['sold', 'wasted', 'kept'];
const FLOWS = ['demand', 'delivered', 'sold', 'lostSales', 'waste'] as const;

/** What happened at one retailer, summed over the scenarios by their probability. The lists go by period. */
export class Ledger {
  readonly demand: Float64Array;
  readonly delivered: Float64Array;
  readonly sold: Float64Array;
  readonly lostSales: Float64Array;
  readonly waste: Float64Array;
  readonly stock: Float64Array;
  lostSaleRisk = 0;
  private readonly lots = new Map<number, Lot>();

  constructor(private readonly periods: number) {
    this.demand = new Float64Array(periods);
    this.delivered = new Float64Array(periods);
    this.sold = new Float64Array(periods);
    this.lostSales = new Float64Array(periods);
    this.waste = new Float64Array(periods);
    this.stock = new Float64Array(periods);
  }

  addLot(arrived: number, left: number, fate: Lot['fate'], quantity: number, price: number): void {
    const key = (arrived * (this.periods + 1) + left) * FATES.length + FATES.indexOf(fate);
    const lot = this.lots.get(key);
    if (lot) lot.quantity += quantity;
    else if (quantity > 0) this.lots.set(key, { arrived, left, fate, quantity, price });
  }

  outcome(name: string): RetailerOutcome {
    return {
      name,
      demand: Array.from(this.demand),
      delivered: Array.from(this.delivered),
      sold: Array.from(this.sold),
      lostSales: Array.from(this.lostSales),
      waste: Array.from(this.waste),
      stock: Array.from(this.stock),
      lots: [...this.lots].sort(([a], [b]) => a - b).map(([, lot]) => lot),
      totals: totalsOf((flow) => this[flow].reduce((sum, amount) => sum + amount, 0)),
      lostSaleRisk: Math.min(1, this.lostSaleRisk),
    };
  }
}

export function totalsOf(total: (flow: (typeof FLOWS)[number]) => number): Totals {
  const [demand, delivered, sold, lostSales, waste] = FLOWS.map(total);
  return { demand, delivered, sold, lostSales, waste, fillRate: demand > 0 ? sold / demand : 1 };
}
