import { IntSet } from './int-list.js';
import type { Neighbours } from './neighbours.js';
import type { Random } from './random.js';
import { NONE, type Tours } from './tours.js';

const LONGEST_STRING = 10;
/** How often a string spares a run of stops in its middle. */
const SPLIT_CHANCE = 0.3;

/** Chooses the retailers that a move takes out. */
export class Ruin {
  readonly retailers: IntSet;
  private readonly ruinedVehicles: IntSet;

  constructor(
    private readonly tours: Tours,
    private readonly neighbours: Neighbours,
    private readonly random: Random,
  ) {
    this.retailers = new IntSet(tours.network.retailers);
    this.ruinedVehicles = new IntSet(tours.network.vehicles);
  }

  /** The seed and its nearest neighbours, whenever they are visited. */
  cluster(seed: number, size: number): void {
    const { count, nearest } = this.neighbours;
    this.retailers.add(seed);
    for (let rank = 0; rank < count && rank < size - 1; rank++)
      this.retailers.add(nearest[seed * count + rank]);
  }

  /** Adjacent string removal: runs of stops, near the seed, from different routes of a period. */
  strings(seed: number, period: number, size: number): void {
    const { count, nearest } = this.neighbours;
    const { routeOf, stops, network } = this.tours;
    const goal = this.retailers.length + size;
    this.ruinedVehicles.clear();
    for (let rank = -1; rank < count && this.retailers.length < goal; rank++) {
      const cell = (rank < 0 ? seed : nearest[seed * count + rank]) * network.periods + period;
      const route = routeOf[cell];
      if (route === NONE || this.ruinedVehicles.has(route - period * network.vehicles)) continue;
      this.ruinedVehicles.add(route - period * network.vehicles);
      const longest = Math.min(LONGEST_STRING, stops[route], size);
      this.string(cell, Math.min(1 + this.random.below(longest), goal - this.retailers.length));
    }
  }

  route(route: number): void {
    const { next, cells, siteOf } = this.tours;
    for (let cell = next[cells + route]; cell < cells; cell = next[cell]) this.retailers.add(siteOf[cell]);
  }

  /** The depot does not end a string, which runs on to the other end of the route. */
  private string(cell: number, length: number): void {
    const { random } = this;
    const { next, previous, cells, siteOf, stops, routeOf } = this.tours;
    const others = stops[routeOf[cell]] - length;
    const splits = length > 1 && others > 0 && random.chance(SPLIT_CHANCE);
    const spared = splits ? 1 + random.below(Math.min(others, LONGEST_STRING)) : 0;
    const sparedFrom = splits ? 1 + random.below(length - 1) : 0;
    for (let back = random.below(length + spared); back > 0; back--) cell = previous[cell];
    for (let k = 0; k < length + spared; k++, cell = next[cell]) {
      if (cell >= cells) cell = next[cell];
      if (k < sparedFrom || k >= sparedFrom + spared) this.retailers.add(siteOf[cell]);
    }
  }
}
