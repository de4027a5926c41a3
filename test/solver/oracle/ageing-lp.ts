import type { Highs } from 'highs';
import type { Instance, Model } from '../../../src/solver/model/instance.js';
import { members } from './fleet-choices.js';

/**
 * The best quantities for one scenario, with the stock of each age followed from period to period. It is written
 * straight from the rules, and knows nothing of net demand or carrying costs.
 */
export class AgeingLp {
  private readonly lp;
  private readonly firstLoadRow: number;
  private readonly setCount: number;
  private openingHolding = 0;

  constructor(
    private readonly highs: Highs,
    private readonly instance: Instance,
    private readonly model: Model,
    demand: Float64Array,
  ) {
    const { periods, retailers } = instance;
    this.lp = highs.createModel();
    this.lp.options.set({
      output_flag: false,
      presolve: 'off',
      primal_feasibility_tolerance: 1e-9,
      dual_feasibility_tolerance: 1e-10,
    });
    const deliveries = retailers.map((_, i) =>
      this.addShelf(i, demand.subarray(i * periods, (i + 1) * periods)),
    );
    if (model === 'classic') this.addDepot(deliveries);
    this.firstLoadRow = this.lp.getDimensions().numRows;
    this.setCount = 2 ** retailers.length - 1;
    for (let period = 0; period < periods; period++) {
      for (let set = 1; set <= this.setCount; set++) {
        this.row(
          0,
          Infinity,
          members(set).map((retailer) => deliveries[retailer][period]),
        );
      }
    }
  }

  /**
   * Revenue less holding cost; -Infinity if no quantities keep the rules. `routes[period]` lists sets of retailers.
   * Periods that it lacks are still open: there, everyone is visited and the vehicles pool their capacity.
   */
  profit(routes: number[][]): number {
    const { periods, fleet } = this.instance;
    const limits: number[] = [];
    for (let period = 0; period < periods; period++) {
      const visited = routes[period]?.reduce((all, set) => all | set, 0);
      for (let set = 1; set <= this.setCount; set++) {
        if (!routes[period]) limits.push(fleet.capacity * Math.min(fleet.vehicles, members(set).length));
        else if (routes[period].includes(set)) limits.push(fleet.capacity);
        else limits.push(set & visited ? Infinity : 0);
      }
    }
    const rows = {
      kind: 'range',
      from: this.firstLoadRow,
      to: this.firstLoadRow + limits.length - 1,
    } as const;
    this.lp.changeRowsBounds(
      rows,
      limits.map(() => 0),
      limits,
    );
    const { optimal, infeasible, unknown } = this.highs.constants.modelStatus;
    let status = this.lp.run().modelStatus;
    if (status === unknown) {
      // With far-apart costs, a warm start can end outside the tolerances.
      this.lp.clearSolver();
      status = this.lp.run().modelStatus;
    }
    if (status === infeasible) return -Infinity;
    if (status !== optimal) throw new Error(`The oracle's LP ended with status ${status}.`);
    return -this.lp.getObjectiveValue() - this.openingHolding;
  }

  dispose() {
    this.lp.dispose();
  }

  /** Returns the column of each period's delivery. */
  private addShelf(retailer: number, demand: Float64Array): number[] {
    const { periods, product, retailers } = this.instance;
    const { stock, capacity, holdingCost } = retailers[retailer];
    const classic = this.model === 'classic';
    const { price, discount, shelfLife } = classic
      ? { price: 0, discount: 0, shelfLife: Infinity }
      : product!;
    const mayLoseSales = this.model === 'stochastic' || this.model === 'robust';
    let opening = shelfLife > 0 ? stock : 0;
    this.openingHolding += holdingCost * opening;
    let carried = shelfLife > 0 ? [this.column(0, stock, stock)] : [];
    return [...demand].map((wanted, period) => {
      const byAge = [this.column(0), ...carried];
      this.row(0, capacity ?? Infinity, byAge);
      carried = [];
      const sales = byAge.map((onShelf, age) => {
        const isOpening = age === period + 1;
        const first = Math.min(opening, wanted);
        const sold = this.column(-price * (1 - discount * age), ...(isOpening ? [first, first] : []));
        if (isOpening) opening -= first;
        const expires = age === shelfLife;
        const mustSell = !isOpening && !classic && (expires || period === periods - 1);
        const left = this.column(expires ? 0 : holdingCost, 0, mustSell ? 0 : Infinity);
        this.row(0, 0, [sold, left], [onShelf]);
        if (!expires) carried.push(left);
        return sold;
      });
      this.row(mayLoseSales ? 0 : wanted, wanted, sales);
      return byAge[0];
    });
  }

  private addDepot(deliveries: number[][]) {
    const { stock, supply, holdingCost } = this.instance.depot;
    let before = this.column(holdingCost, stock, stock);
    for (let period = 0; period < this.instance.periods; period++) {
      const after = this.column(holdingCost);
      const shipped = deliveries.map((byPeriod) => byPeriod[period]);
      if (supply) this.row(supply[period], supply[period], [after, ...shipped], [before]);
      else this.row(0, 0, [after], [before]);
      before = after;
    }
  }

  private column(cost: number, lower = 0, upper = Infinity): number {
    this.lp.addCol(cost, lower, upper, { indices: [], values: [] });
    return this.lp.getDimensions().numCols - 1;
  }

  private row(lower: number, upper: number, plus: number[], minus: number[] = []) {
    this.lp.addRow(lower, upper, {
      indices: [...plus, ...minus],
      values: [...plus.map(() => 1), ...minus.map(() => -1)],
    });
  }
}
