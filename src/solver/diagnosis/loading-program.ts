import { range, SparseModel, sum, type Term } from '../compact/sparse-model.js';
import type { Change } from '../model/result.js';
import type { Needs } from './needs.js';

/** What may give way. */
export type Lever = 'nothing' | 'demand' | Exclude<Change['what'], 'vehicles'>;

/**
 * How deliveries meet vehicles. `pooled` treats the fleet as one vehicle, which is a relaxation; `chosen` leaves
 * the choice to binary columns; a list fixes each cell's vehicle.
 */
export type Assignment = 'pooled' | 'chosen' | Int32Array;

/** The quantities of a plan and the vehicles that bring them, with no routes. */
export class LoadingProgram {
  readonly program = new SparseModel();
  /** By cell. */
  readonly deliveries: number[];
  /** How far the lever gives way: by cell for demand, by retailer for shelves, and else in a single column. */
  readonly additions: number[];
  /** With a `chosen` assignment: by cell, a binary column for each vehicle. */
  readonly choices: number[][] = [];

  constructor(
    private readonly needs: Needs,
    private readonly lever: Lever,
    assignment: Assignment,
  ) {
    const { program } = this;
    this.additions = this.addAdditions(assignment);
    this.deliveries = range(needs.netDemand.length).map((cell) => program.addColumn(['deliver', cell]));
    for (let retailer = 0; retailer < needs.retailers; retailer++) this.addShelf(retailer);
    let shipped: Term[] = [];
    for (let period = 0; period < needs.periods; period++) {
      const cells = range(needs.retailers).map((retailer) => retailer * needs.periods + period);
      this.addLoads(cells, assignment);
      if (needs.shippable[period] === Infinity) continue;
      const soFar = program.addColumn(['shipped', period]);
      program.addRow(['shipping', period], [...shipped, ...sum(this.delivering(cells)), [soFar, -1]], '=', 0);
      shipped = [[soFar, 1]];
      program.addRow(
        ['depot', period],
        [...shipped, ...this.added('depot-stock')],
        '<=',
        needs.shippable[period],
      );
    }
  }

  private addAdditions(assignment: Assignment): number[] {
    const { program, lever } = this;
    const { retailers, periods, netDemand } = this.needs;
    if (lever === 'demand') {
      // Earlier demand comes first, so that a shortfall shows at the peak that causes it. Without binary columns
      // this is a flow problem, where such a preference does not raise the total.
      const urgency = (cell: number): number =>
        assignment === 'chosen' ? 1 : 2 - (cell % periods) / periods;
      return Array.from(netDemand, (upper, cell) =>
        program.addColumn(['unmet', cell], { cost: urgency(cell), upper }),
      );
    }
    const count = lever === 'retailer-capacity' ? retailers : lever === 'nothing' ? 0 : 1;
    return range(count).map((k) => program.addColumn(['added', k], { cost: 1 }));
  }

  private addShelf(retailer: number): void {
    const { program } = this;
    const { periods, netDemand, freeShelf, maxCarry } = this.needs;
    let carried: Term[] = [];
    for (let cell = retailer * periods; cell < (retailer + 1) * periods; cell++) {
      const onShelf: Term[] = [...carried, [this.deliveries[cell], 1]];
      const left = program.addColumn(['stock', cell], { upper: maxCarry[cell] });
      const unmet = this.lever === 'demand' ? [this.additions[cell]] : [];
      program.addRow(['balance', cell], [...onShelf, ...sum(unmet), [left, -1]], '=', netDemand[cell]);
      program.addRow(
        ['shelf', cell],
        [...onShelf, ...this.added('retailer-capacity', retailer)],
        '<=',
        freeShelf[cell],
      );
      carried = [[left, 1]];
    }
  }

  private addLoads(cells: number[], assignment: Assignment): void {
    const { vehicles, capacity } = this.needs;
    const limit = (columns: number[], loads = 1): void =>
      this.program.addRow(
        ['load'],
        [...sum(columns), ...this.added('vehicle-capacity', 0, loads)],
        '<=',
        loads * capacity,
      );
    if (typeof assignment === 'string') {
      limit(this.delivering(cells), vehicles);
      for (const delivery of this.delivering(cells)) limit([delivery]);
    }
    if (assignment === 'pooled') return;
    const loads = range(vehicles).map((): number[] => []);
    cells.forEach((cell, rank) => {
      if (assignment !== 'chosen') loads[assignment[cell]].push(this.deliveries[cell]);
      // The vehicles are alike, so they can be numbered by their first retailer.
      else
        this.addChoice(cell, Math.min(vehicles, rank + 1)).forEach((part, vehicle) =>
          loads[vehicle].push(part),
        );
    });
    for (const load of loads) limit(load);
  }

  /** Returns the cell's delivery by each vehicle, of which one at most is above 0. */
  private addChoice(cell: number, vehicles: number): number[] {
    const { program, lever } = this;
    const { netDemand, maxCarry, freeShelf, capacity } = this.needs;
    const most = Math.min(
      netDemand[cell] + maxCarry[cell],
      lever === 'retailer-capacity' ? Infinity : freeShelf[cell],
      lever === 'vehicle-capacity' ? Infinity : capacity,
    );
    this.choices[cell] = range(vehicles).map((vehicle) => program.addBinary(['visit', cell, vehicle]));
    const parts = this.choices[cell].map((visit) => {
      const part = program.addColumn(['part', visit]);
      program.addRow(
        ['visited', visit],
        [
          [part, 1],
          [visit, -most],
        ],
        '<=',
        0,
      );
      return part;
    });
    program.addRow(['one_visit', cell], sum(this.choices[cell]), '=', 1);
    program.addRow(['parts', cell], [...sum(parts), [this.deliveries[cell], -1]], '=', 0);
    return parts;
  }

  private delivering(cells: number[]): number[] {
    return cells.map((cell) => this.deliveries[cell]);
  }

  /** Loosens a `<=` row by what is added, if that is the lever. */
  private added(lever: Lever, index = 0, times = 1): Term[] {
    return lever === this.lever ? [[this.additions[index], -times]] : [];
  }
}
