import type { Effort } from './effort.js';
import type { Neighbours } from './neighbours.js';
import type { Random } from './random.js';
import { NONE, type Tours } from './tours.js';

/** With more visits than this in a period, only places beside the depot or a near neighbour are tried. */
const FULL_SCAN_VISITS = 32;
const NEIGHBOURS_TRIED = 8;
/** One in about this many good places is overlooked: the blinks of SISR (Christiaens and Vanden Berghe). */
const BLINK_SPACING = 50;

/** The cheapest place for a retailer in each route of a period. */
export class CheapestInsertion {
  /** By vehicle: the added routing cost and the node to follow. */
  readonly cost: Float64Array;
  readonly after: Int32Array;
  private readonly candidates: Int32Array;
  private left = 0;
  private untilBlink = 2 ** 30;

  constructor(
    private readonly tours: Tours,
    private readonly neighbours: Neighbours,
    private readonly effort: Effort,
    /** Without it there are no blinks. */
    private readonly random?: Random,
  ) {
    this.cost = new Float64Array(tours.network.vehicles);
    this.after = new Int32Array(tours.network.vehicles);
    this.candidates = new Int32Array(tours.network.vehicles);
    if (random) this.untilBlink = BLINK_SPACING;
  }

  /** Of the idle vehicles only one is offered, at a share of its cost. */
  find(retailer: number, period: number, openingShare: number): void {
    const { tours, cost, candidates } = this;
    const { stops, previous, cells } = tours;
    const { vehicles } = tours.network;
    const firstRoute = period * vehicles;
    for (let vehicle = 0; vehicle < vehicles; vehicle++) cost[vehicle] = Infinity;
    const granular = tours.visits[period] > FULL_SCAN_VISITS && this.tryNeighbours(retailer, period);
    let idleSeen = false;
    let count = 0;
    for (let vehicle = 0; vehicle < vehicles; vehicle++) {
      const depot = cells + firstRoute + vehicle;
      const length = stops[firstRoute + vehicle];
      if (length === 0 && idleSeen) continue;
      candidates[count++] = vehicle;
      if (length === 0) {
        this.tryPlaces(retailer, vehicle, depot, 1);
        cost[vehicle] *= openingShare;
        idleSeen = true;
      } else if (granular) this.tryPlaces(retailer, vehicle, previous[depot], 2);
      else this.tryPlaces(retailer, vehicle, depot, length + 1);
    }
    this.left = count;
    this.effort.steps += 10 + 3 * count + (vehicles >> 1);
  }

  /** The vehicles of the last `find` one at a time, cheapest first, and then `NONE`. */
  takeCheapest(): number {
    const { candidates, cost, left } = this;
    if (left === 0) return NONE;
    let cheapest = 0;
    for (let k = 1; k < left; k++) if (cost[candidates[k]] < cost[candidates[cheapest]]) cheapest = k;
    const vehicle = candidates[cheapest];
    candidates[cheapest] = candidates[--this.left];
    this.effort.steps += 4 + (left >> 1);
    return vehicle;
  }

  /** False if too few neighbours have a visit to go by. */
  private tryNeighbours(retailer: number, period: number): boolean {
    const { count, nearest } = this.neighbours;
    const { routeOf, previous, network } = this.tours;
    let tried = 0;
    let rank = 0;
    for (; rank < count && tried < NEIGHBOURS_TRIED; rank++) {
      const cell = nearest[retailer * count + rank] * network.periods + period;
      if (routeOf[cell] === NONE) continue;
      this.tryPlaces(retailer, routeOf[cell] - period * network.vehicles, previous[cell], 2);
      tried++;
    }
    this.effort.steps += rank;
    return tried > 2;
  }

  /** Tries so many places in a row, the first of them behind `node`. */
  private tryPlaces(retailer: number, vehicle: number, node: number, places: number): void {
    const { next, siteOf, leg, network } = this.tours;
    const { cost, retailers, symmetric } = network;
    const row = retailer * (retailers + 1);
    let least = this.cost[vehicle];
    let outward = cost[row + siteOf[node]];
    this.effort.steps += places;
    for (; places > 0; places--) {
      const inward = symmetric ? outward : cost[siteOf[node] * (retailers + 1) + retailer];
      const following = next[node];
      outward = cost[row + siteOf[following]];
      const added = inward + outward - leg[node];
      if (added < least) {
        if (least < Infinity && --this.untilBlink < 0)
          this.untilBlink = this.random!.below(2 * BLINK_SPACING);
        else {
          least = added;
          this.after[vehicle] = node;
        }
      }
      node = following;
    }
    this.cost[vehicle] = least;
  }
}
