import type { Instance, Model, Product, Retailer } from '../model/instance.js';
import { usesScenarios } from '../model/settings.js';
import { exceeds, units, type BreachLog } from './breach-log.js';
import { Ledger } from './ledger.js';

/** Crumbs below this share of what passed over the shelf are rounding noise: neither stock nor a lost sale. */
const NOISE = 1e-12;
const DURABLE: Product = { name: '', price: 0, discount: 0, shelfLife: Infinity };

/** One retailer's stock, followed by age through the horizon. Periods count from 1 here; 0 is the opening. */
export class Shelf {
  readonly ledger: Ledger;
  /** Expected amounts, over the scenarios simulated so far. */
  readonly money = { listRevenue: 0, markdown: 0, openingHolding: 0, retailerHolding: 0 };
  private readonly retailer: Retailer;
  private readonly product: Product;
  private readonly periods: number;
  /** What is left of each period's arrival. */
  private readonly batches: Float64Array;

  constructor(
    instance: Instance,
    private readonly model: Model,
    private readonly index: number,
    private readonly log: BreachLog,
  ) {
    this.retailer = instance.retailers[index];
    this.product = (model !== 'classic' && instance.product) || DURABLE;
    this.periods = instance.periods;
    this.batches = new Float64Array(instance.periods + 1);
    this.ledger = new Ledger(instance.periods);
  }

  /** Books one scenario, and returns its revenue less its holding cost. */
  simulate(demand: Float64Array, delivered: Float64Array, probability: number): number {
    const { periods, batches, ledger, money } = this;
    const { price, discount, shelfLife } = this.product;
    const { stock, capacity, holdingCost } = this.retailer;
    const opening = (batches[0] = shelfLife > 0 ? stock : 0);
    if (opening < stock) this.discard(0, 1, stock * probability);
    let onShelf = opening;
    let passed = opening;
    let oldest = 0;
    let soldUnits = 0;
    let soldAges = 0;
    let held = 0;
    let losesSales = false;
    for (let period = 1; period <= periods; period++) {
      const cell = this.index * periods + period - 1;
      onShelf += batches[period] = delivered[cell];
      passed += delivered[cell];
      const crumb = NOISE * passed;
      if (capacity !== null && exceeds(onShelf, capacity)) {
        const excess = `holds ${units(onShelf)} after the delivery, above its capacity of ${units(capacity)}`;
        this.breach('retailer-capacity', period, excess);
      }

      let unmet = demand[cell];
      for (; oldest <= period; oldest++) {
        const sold = Math.min(batches[oldest], unmet);
        if (sold > crumb) {
          const age = period - oldest;
          ledger.addLot(oldest, period, 'sold', sold * probability, price * (1 - discount * age));
          soldAges += sold * age;
        }
        unmet -= sold;
        onShelf -= sold;
        batches[oldest] -= sold;
        if (batches[oldest] > crumb) break;
      }
      if (unmet <= crumb) unmet = 0;
      if (exceeds(unmet, 0, demand[cell] + passed)) {
        losesSales = true;
        if (!usesScenarios(this.model)) {
          this.breach(
            'unmet-demand',
            period,
            `lacks ${units(unmet)} of its demand of ${units(demand[cell])}`,
          );
        }
      }

      if (oldest === period - shelfLife) {
        this.requireSold(oldest, passed);
        this.discard(oldest, period, batches[oldest] * probability);
        onShelf -= batches[oldest++];
      }
      if (oldest > period || onShelf <= crumb) onShelf = 0;
      held += onShelf;
      soldUnits += demand[cell] - unmet;
      ledger.demand[period - 1] += demand[cell] * probability;
      ledger.delivered[period - 1] += delivered[cell] * probability;
      ledger.sold[period - 1] += (demand[cell] - unmet) * probability;
      ledger.lostSales[period - 1] += unmet * probability;
      ledger.stock[period - 1] += onShelf * probability;
    }
    for (; oldest <= periods; oldest++) {
      this.requireSold(oldest, passed);
      ledger.addLot(oldest, periods, 'kept', batches[oldest] * probability, 0);
    }

    if (losesSales) ledger.lostSaleRisk += probability;
    money.listRevenue += price * soldUnits * probability;
    money.markdown += price * discount * soldAges * probability;
    money.openingHolding = holdingCost * opening;
    money.retailerHolding += holdingCost * held * probability;
    return price * (soldUnits - discount * soldAges) - holdingCost * (opening + held);
  }

  private discard(arrived: number, period: number, quantity: number): void {
    this.ledger.waste[period - 1] += quantity;
    this.ledger.addLot(arrived, period, 'wasted', quantity, 0);
  }

  private requireSold(arrived: number, size: number): void {
    const left = this.batches[arrived];
    if (arrived > 0 && this.model !== 'classic' && exceeds(left, 0, size)) {
      const expires = arrived + this.product.shelfLife <= this.periods;
      const fate = expires ? 'pass their shelf life unsold' : 'are not sold within the horizon';
      this.breach(
        expires ? 'shelf-life' : 'unsold-delivery',
        arrived,
        `receives ${units(left)} units that ${fate}`,
      );
    }
  }

  private breach(rule: string, period: number, what: string): void {
    const retailer = this.retailer.name;
    this.log.add({ rule, message: `In period ${period}, ${retailer} ${what}.`, period, retailer });
  }
}
