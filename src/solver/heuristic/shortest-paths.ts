import type { Deliveries } from './deliveries.js';
import type { Effort } from './effort.js';
import { NONE } from './tours.js';

/** In place of a cell, marks an arc between a supply node and its parent. */
const BOOKING = -1;

/**
 * Successive shortest paths that remove the imbalances of `Deliveries`. The graph has only supply nodes: an arc
 * moves load between two visits to one retailer, between a visit and its lost sales or closing stock (the root),
 * or between a node and its parent. Dijkstra's method on reduced costs stays near the imbalance.
 */
export class ShortestPaths {
  private readonly distance: Float64Array;
  private readonly origin: Int32Array;
  /** Of the arc into each node: the visit that it leaves, the cell that it ends at, and the most that it moves. */
  private readonly fromCell: Int32Array;
  private readonly toCell: Int32Array;
  private readonly room: Float64Array;
  /** The nodes that have been reached, with the finished ones first. */
  private readonly reached: Int32Array;
  private reachedCount = 0;
  /** 1 when load is pushed away from the start, and -1 when it is pulled there. */
  private sign = 1;
  private noise = 0;

  constructor(
    readonly deliveries: Deliveries,
    private readonly effort: Effort,
  ) {
    const nodes = deliveries.root + 1;
    this.distance = new Float64Array(nodes).fill(Infinity);
    this.origin = new Int32Array(nodes);
    this.fromCell = new Int32Array(nodes);
    this.toCell = new Int32Array(nodes);
    this.room = new Float64Array(nodes);
    this.reached = new Int32Array(nodes);
  }

  /** Makes the quantities optimal. Gives up, with false, once their cost passes `costLimit` or after `steps`. */
  settle(costLimit: number, steps: number): boolean {
    const { deliveries, effort } = this;
    const { unsettled, imbalance, corridor } = deliveries;
    const lastStep = effort.steps + steps;
    this.noise = corridor.priceNoise + 1e-13 * deliveries.penalty;
    for (let sign = 1; sign >= -1; sign -= 2) {
      this.sign = sign;
      for (let k = 0; k < unsettled.length; k++) {
        const node = unsettled.items[k];
        while (sign * imbalance[node] > corridor.noise) {
          if (deliveries.cost > costLimit || effort.steps > lastStep) return false;
          this.augment(node, this.search(node));
        }
      }
    }
    unsettled.clear();
    return deliveries.cost <= costLimit;
  }

  /** Finds the nearest node that can take up the imbalance, and moves the prices so that the path costs nothing. */
  private search(start: number): number {
    const { deliveries, distance, reached, sign } = this;
    const { root, imbalance, price, journal } = deliveries;
    distance[start] = 0;
    reached[0] = start;
    this.reachedCount = 1;
    let end = root;
    let finished = 0;
    for (; finished < this.reachedCount; finished++) {
      let nearest = finished;
      for (let k = finished + 1; k < this.reachedCount; k++) {
        if (distance[reached[k]] < distance[reached[nearest]]) nearest = k;
      }
      const node = reached[nearest];
      reached[nearest] = reached[finished];
      reached[finished] = node;
      this.effort.steps += 8 + ((this.reachedCount - finished) >> 1);
      if (distance[root] <= distance[node]) break;
      if (sign * imbalance[node] < -deliveries.corridor.noise) {
        end = node;
        break;
      }
      this.scan(node);
    }
    const length = distance[end];
    for (let k = 0; k < this.reachedCount; k++) {
      const node = reached[k];
      if (k < finished && distance[node] < length) {
        const change = sign * (length - distance[node]);
        journal.add(price, node, change);
        deliveries.cost += change * imbalance[node];
      }
      distance[node] = Infinity;
    }
    distance[root] = Infinity;
    return end;
  }

  private scan(node: number): void {
    const { tours, parent, root } = this.deliveries;
    const { cells, routes, next } = tours;
    this.relaxBooking(node, parent[node], node, this.sign);
    if (node >= routes) {
      const { vehicles } = tours.network;
      const first = (node - routes) * vehicles;
      for (let route = first; route < first + vehicles; route++)
        this.relaxBooking(node, route, route, -this.sign);
      if (node > routes) this.relaxBooking(node, node - 1, node - 1, -this.sign);
      this.effort.steps += 2 * vehicles;
      return;
    }
    for (let cell = next[cells + node]; cell < cells; cell = next[cell]) {
      if (this.distance[root] <= this.distance[node]) return;
      this.scanVisit(node, cell);
    }
  }

  /** The arc on which `child` books more (direction 1) or less (-1). */
  private relaxBooking(from: number, to: number, child: number, direction: number): void {
    const { booked, limit, price, parent, penalty, corridor } = this.deliveries;
    const toLimit = direction * (limit[child] - booked[child]);
    const nearsLimit = toLimit > corridor.noise;
    const marginal = nearsLimit === direction < 0 ? penalty : 0;
    const reduced = direction * (marginal - price[child] + price[parent[child]]);
    this.relax(from, to, reduced, nearsLimit ? toLimit : Infinity, BOOKING, child);
  }

  /** The arcs that trade this visit's quantity against later and earlier periods of its retailer. */
  private scanVisit(route: number, visit: number): void {
    const { quantity, level, lost, price, root, tours, corridor } = this.deliveries;
    const { floor, ceiling, unitCost, lostSaleCost, noise } = corridor;
    const { sign } = this;
    const most = sign > 0 ? quantity[visit] : Infinity;
    if (most <= noise) return;
    const { periods } = tours.network;
    const first = tours.siteOf[visit] * periods;
    const here = unitCost[visit] + price[route];
    const loses = lostSaleCost < Infinity;
    let steps = 2;
    for (let way = 1; way >= -1; way -= 2) {
      let room = most;
      for (let cell = visit; ; steps++) {
        if (loses && (sign > 0 || lost[cell] > noise)) {
          const amount = sign > 0 ? room : Math.min(room, lost[cell]);
          this.relax(route, root, sign * (lostSaleCost + unitCost[cell] - here), amount, visit, cell);
        }
        const crossed = way > 0 ? cell : cell - 1;
        if (crossed < first) break;
        const free = way === sign ? level[crossed] - floor[crossed] : ceiling[crossed] - level[crossed];
        if (free <= noise) break;
        if (free < room) room = free;
        cell += way;
        if (cell === first + periods) {
          this.relax(route, root, -sign * here, room, visit, cell);
          break;
        }
        const other = tours.routeOf[cell];
        if (other === NONE || (sign < 0 && quantity[cell] <= noise)) continue;
        const amount = sign > 0 || room < quantity[cell] ? room : quantity[cell];
        this.relax(route, other, sign * (unitCost[cell] + price[other] - here), amount, visit, cell);
      }
    }
    this.effort.steps += 2 * steps;
  }

  private relax(
    from: number,
    to: number,
    reduced: number,
    room: number,
    fromCell: number,
    toCell: number,
  ): void {
    const { distance } = this;
    const reach = reduced > this.noise ? distance[from] + reduced : distance[from];
    if (reach >= distance[to] - this.noise) return;
    if (distance[to] === Infinity && to !== this.deliveries.root) this.reached[this.reachedCount++] = to;
    distance[to] = reach;
    this.origin[to] = from;
    this.room[to] = room;
    this.fromCell[to] = fromCell;
    this.toCell[to] = toCell;
  }

  private augment(start: number, end: number): void {
    const { deliveries, origin, sign } = this;
    const { imbalance, journal, root } = deliveries;
    let amount = Math.min(sign * imbalance[start], end === root ? Infinity : -sign * imbalance[end]);
    for (let node = end; node !== start; node = origin[node]) amount = Math.min(amount, this.room[node]);
    const moved = sign * amount;
    journal.add(imbalance, start, -moved);
    if (end !== root) journal.add(imbalance, end, moved);
    for (let node = end; node !== start; node = origin[node]) {
      const to = this.toCell[node];
      if (this.fromCell[node] === BOOKING) deliveries.book(to, to === node ? -moved : moved);
      else this.shift(this.fromCell[node], to, moved, node === root);
      this.effort.steps += 12;
    }
  }

  /** Moves an amount from a visit to another cell's visit, or else to its lost sales or past the horizon. */
  private shift(visit: number, cell: number, amount: number, toRoot: boolean): void {
    const { journal, quantity, lost, level, tours } = this.deliveries;
    journal.add(quantity, visit, -amount);
    if (!toRoot) journal.add(quantity, cell, amount);
    else if (tours.siteOf[cell] === tours.siteOf[visit]) journal.add(lost, cell, amount);
    for (let crossed = visit; crossed < cell; crossed++) journal.add(level, crossed, -amount);
    for (let crossed = cell; crossed < visit; crossed++) journal.add(level, crossed, amount);
  }
}
