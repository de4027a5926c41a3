import type { Effort } from './effort.js';
import type { Neighbours } from './neighbours.js';
import type { Random } from './random.js';
import { NONE, type Tours } from './tours.js';

/** With more visits than this in a period, only places beside the depot or a near neighbour are tried. */
const FULL_SCAN_VISITS = 32;
const NEIGHBOURS_TRIED = 8;
/** In a larger fleet, routes that pass no near neighbour are tried only when no vehicle is idle. */
const SMALL_FLEET = 10;
/** One in about this many good places is overlooked: the blinks of SISR (Christiaens and Vanden Berghe). */
const BLINK_SPACING = 50;

/** The cheapest place for a retailer in each likely route of a period. */
export class CheapestInsertion {
  /** The first `count` are the vehicles for which `find` has a place. */
  readonly vehicles: Int32Array;
  count = 0;
  /** By vehicle: the added routing cost, and the node to follow. */
  readonly cost: Float64Array;
  readonly after: Int32Array;
  private untilBlink = 2 ** 30;

  constructor(
    private readonly tours: Tours,
    private readonly neighbours: Neighbours,
    private readonly effort: Effort,
    /** Without it there are no blinks. */
    private readonly random?: Random,
  ) {
    const { vehicles } = tours.network;
    this.vehicles = new Int32Array(vehicles);
    this.cost = new Float64Array(vehicles).fill(Infinity);
    this.after = new Int32Array(vehicles);
    if (random) this.untilBlink = BLINK_SPACING;
  }

  /** Of the idle vehicles only one is offered, at a share of its cost. */
  find(retailer: number, period: number, openingShare: number): void {
    const { tours, cost } = this;
    const { stops, previous, cells } = tours;
    const { vehicles } = tours.network;
    const firstRoute = period * vehicles;
    while (this.count > 0) cost[this.vehicles[--this.count]] = Infinity;
    const granular = tours.visits[period] > FULL_SCAN_VISITS && this.tryNeighbours(retailer, period);
    let idle = 0;
    while (idle < vehicles && stops[firstRoute + idle] > 0) idle++;
    if (idle < vehicles) {
      this.tryPlaces(retailer, idle, cells + firstRoute + idle, 1);
      cost[idle] *= openingShare;
    }
    this.effort.steps += 12 + (idle >> 2);
    if (granular && idle < vehicles && vehicles > SMALL_FLEET) return;
    let unseen = tours.visits[period];
    for (let vehicle = 0; unseen > 0; vehicle++) {
      const depot = cells + firstRoute + vehicle;
      const length = stops[firstRoute + vehicle];
      if (length === 0) continue;
      unseen -= length;
      if (granular) this.tryPlaces(retailer, vehicle, previous[depot], 2);
      else this.tryPlaces(retailer, vehicle, depot, length + 1);
    }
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
    if (least === Infinity) this.vehicles[this.count++] = vehicle;
    let outward = cost[row + siteOf[node]];
    this.effort.steps += 2 + places;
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
