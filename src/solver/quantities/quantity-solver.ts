import type { Routes } from '../model/routes.js';
import type { Network } from '../problem/network.js';
import type { StockProblem } from '../problem/stock-problem.js';
import { DualSimplex } from './dual-simplex.js';
import { FlowNetwork } from './flow-network.js';

export type FleetShape = Pick<Network, 'retailers' | 'periods' | 'capacity'>;

/** What one more unit of each thing is worth. Lists go by cell: `retailer * periods + period`. */
export interface StockPrices {
  readonly demand: Float64Array;
  readonly shelf: Float64Array;
  readonly carry: Float64Array;
  /** Of room in each vehicle, in the order of `routes.flat()`. */
  readonly vehicle: number[];
}

/** Goods flow out of this node at the depot, and back into it when they are sold or kept. */
const HUB = 0;

/** The best quantities for fixed routes, as a minimum-cost flow. Set the routes, then solve any number of scenarios. */
export class QuantitySolver {
  /** Of the last solve, by cell. */
  readonly delivered: Float64Array;
  readonly unmet: Float64Array;
  private readonly flow: FlowNetwork;
  private readonly simplex: DualSimplex;
  private readonly saleArc: Int32Array;
  private readonly carryArc: Int32Array;
  /** The arc from the vehicle, or -1 without a visit. The arc through the shelf is the next one. */
  private readonly deliveryArc: Int32Array;
  /** Where stock enters the cell: before the shelf if there is a visit, and else the cell's own node. */
  private readonly entry: Int32Array;
  private readonly supplyArc: Int32Array;
  private vehicles: { node: number; arc: number; period: number; stops: number[] }[] = [];
  /** The arcs from the hub to the vehicles: the only ones that the starting flow may overload. */
  private trunk: number[] = [];
  private lostSaleCost = 0;

  constructor(private readonly shape: FleetShape) {
    const cells = shape.retailers * shape.periods;
    this.delivered = new Float64Array(cells);
    this.unmet = new Float64Array(cells);
    this.saleArc = new Int32Array(cells);
    this.carryArc = new Int32Array(cells);
    this.deliveryArc = new Int32Array(cells);
    this.entry = new Int32Array(cells);
    this.supplyArc = new Int32Array(shape.periods);
    this.flow = new FlowNetwork(1 + 3 * cells + shape.periods, 5 * cells + shape.periods);
    this.simplex = new DualSimplex(this.flow);
  }

  /** No retailer may have two stops in one period. */
  setRoutes(routes: Routes): void {
    const { flow, entry, deliveryArc } = this;
    const { periods } = this.shape;
    flow.clear();
    flow.addNode();
    for (let cell = 0; cell < entry.length; cell++) entry[cell] = flow.addNode();
    deliveryArc.fill(-1);
    this.vehicles = [];
    // The depot is a chain from the last period down, so each link carries all that is shipped by its period.
    for (let period = periods - 1, later = HUB; period >= 0; period--) {
      const depot = flow.addNode();
      this.supplyArc[period] = flow.addArc(later, depot);
      later = depot;
      for (const stops of (routes[period] ?? []).toReversed()) {
        const node = flow.addNode();
        this.vehicles.push({ node, arc: flow.addArc(depot, node), period, stops: [...stops] });
        for (const retailer of stops) {
          const cell = retailer * periods + period;
          entry[cell] = flow.addNode();
          deliveryArc[cell] = flow.addArc(node, entry[cell]);
          flow.addArc(entry[cell], cell + 1);
        }
      }
    }
    this.vehicles.reverse();
    this.trunk = [...this.supplyArc, ...this.vehicles.map(({ arc }) => arc)];
    for (let cell = 0; cell < entry.length; cell++) {
      this.saleArc[cell] = flow.addArc(cell + 1, HUB);
      this.carryArc[cell] = flow.addArc(cell + 1, (cell + 1) % periods ? entry[cell + 1] : HUB);
    }
  }

  /**
   * The least stock cost, constant included and routing left out. It is infinite when demand must be met and
   * cannot be; `delivered` and `unmet` then hold a plan that meets as much as these routes can.
   */
  solve(problem: StockProblem): number {
    const { retailers, periods } = this.shape;
    const { flow, delivered, unmet } = this;
    const { netDemand, carryCost } = problem;
    let dearestPath = 0;
    for (let retailer = 0; retailer < retailers; retailer++) {
      dearestPath += Math.abs(carryCost[retailer]) * periods;
    }
    const mustMeet = problem.lostSaleCost === Infinity;
    this.lostSaleCost = mustMeet ? 4 * dearestPath || 1 : problem.lostSaleCost;
    for (let retailer = 0; retailer < retailers; retailer++) this.loadRetailer(problem, retailer);
    flow.flowNoise = 1e-14 * this.loadVehicles(problem);
    flow.costNoise = 1e-13 * (dearestPath + this.lostSaleCost);
    this.simplex.run(HUB, this.trunk);

    let cost = problem.constant;
    for (let cell = 0; cell < delivered.length; cell++) {
      const brought = this.deliveryArc[cell] < 0 ? 0 : flow.flow(this.deliveryArc[cell]);
      delivered[cell] = brought > flow.flowNoise ? brought : 0;
      const lost = netDemand[cell] - flow.flow(this.saleArc[cell]);
      unmet[cell] = lost > 1e-10 * netDemand[cell] + 10 * flow.flowNoise ? lost : 0;
      if (unmet[cell] > 0) cost += problem.lostSaleCost * lost;
      cost += flow.cost[this.carryArc[cell]] * flow.flow(this.carryArc[cell]);
    }
    return cost;
  }

  /** The dual prices of the last solve, for a problem with lost sales and no limit at the depot. */
  writePrices(prices: StockPrices): void {
    const { flow, entry } = this;
    const { distance } = flow;
    flow.findPaths(HUB, this.lostSaleCost);
    for (let cell = 0; cell < entry.length; cell++) {
      const here = distance[cell + 1];
      const next = (cell + 1) % this.shape.periods ? distance[entry[cell + 1]] : 0;
      prices.demand[cell] = here;
      prices.shelf[cell] = Math.max(0, here - distance[entry[cell]] - flow.costNoise);
      prices.carry[cell] = Math.max(0, next - here - flow.cost[this.carryArc[cell]] - flow.costNoise);
    }
    this.vehicles.forEach(({ node }, vehicle) => (prices.vehicle[vehicle] = Math.max(0, distance[node])));
  }

  /** The retailer's best plan if vehicles and depot had no limit: just in time, or full where carrying pays. */
  private loadRetailer(problem: StockProblem, retailer: number): void {
    const { flow, deliveryArc, delivered, lostSaleCost } = this;
    const { netDemand, freeShelf, maxCarry } = problem;
    const carryCost = problem.carryCost[retailer];
    const end = (retailer + 1) * this.shape.periods;
    // Where demand must be met, an early sale outweighs any pay for carrying, so a shortfall comes as late as it can.
    const urgency =
      problem.lostSaleCost < Infinity ? 0 : Math.max(0, -carryCost) + lostSaleCost / (8 * this.shape.periods);
    let stock = 0;
    for (let cell = end - this.shape.periods; cell < end; cell++) {
      if (deliveryArc[cell] >= 0) {
        let ahead = carryCost < 0 ? Infinity : 0;
        for (let later = cell + 1; later < end && deliveryArc[later] < 0; later++) {
          if (carryCost * (later - cell) < lostSaleCost) ahead += netDemand[later];
        }
        const level = Math.min(freeShelf[cell], netDemand[cell] + Math.min(ahead, maxCarry[cell]));
        delivered[cell] = Math.max(0, level - stock);
        stock = Math.max(stock, level);
        flow.load(deliveryArc[cell], delivered[cell], Infinity, 0);
        flow.load(deliveryArc[cell] + 2, stock, Math.max(stock, freeShelf[cell]), 0);
      }
      const sold = Math.min(stock, netDemand[cell]);
      stock -= sold;
      flow.load(this.saleArc[cell], sold, netDemand[cell], -lostSaleCost - urgency * (end - cell));
      flow.load(this.carryArc[cell], stock, Math.max(stock, maxCarry[cell]), carryCost);
    }
  }

  /** Returns all that is shipped. */
  private loadVehicles({ shippable }: StockProblem): number {
    const { periods, capacity } = this.shape;
    const { flow, vehicles } = this;
    let shipped = 0;
    for (let period = 0, next = 0; period < periods; period++) {
      for (; next < vehicles.length && vehicles[next].period === period; next++) {
        let load = 0;
        for (const retailer of vehicles[next].stops) load += this.delivered[retailer * periods + period];
        flow.load(vehicles[next].arc, load, capacity, 0);
        shipped += load;
      }
      flow.load(this.supplyArc[period], shipped, shippable?.[period] ?? Infinity, 0);
    }
    return shipped;
  }
}
