import type { IntSet } from './int-list.js';
import type { Random } from './random.js';
import { NONE, type Tours } from './tours.js';

/** Moves whole routes between periods. The retailers concerned join `affected`, and need new schedules. */
export class PeriodMoves {
  constructor(
    private readonly tours: Tours,
    private readonly affected: IntSet,
    private readonly random: Random,
  ) {}

  /** Returns the retailers that it had. */
  close(route: number): number[] {
    const { tours } = this;
    const retailers = this.enlist(route);
    const depot = tours.cells + route;
    while (tours.next[depot] !== depot) tours.remove(tours.next[depot]);
    return retailers;
  }

  copy(route: number, period: number): void {
    this.open(this.vacate(period), this.enlist(route));
  }

  shift(route: number, period: number): void {
    this.open(this.vacate(period), this.close(route));
  }

  /** Trades places with a random vehicle of another period. */
  exchange(route: number, period: number): void {
    const { vehicles } = this.tours.network;
    const other = period * vehicles + this.random.below(vehicles);
    const retailers = this.close(route);
    this.open(route, this.close(other));
    this.open(other, retailers);
  }

  exchangePeriods(one: number, other: number): void {
    const [first, second] = [this.closePeriod(one), this.closePeriod(other)];
    this.openPeriod(other, first);
    this.openPeriod(one, second);
  }

  replacePeriod(period: number, fleet: number[][]): void {
    this.closePeriod(period);
    this.openPeriod(period, fleet);
  }

  private closePeriod(period: number): number[][] {
    const { vehicles } = this.tours.network;
    return Array.from({ length: vehicles }, (_, vehicle) => this.close(period * vehicles + vehicle));
  }

  private openPeriod(period: number, fleet: number[][]): void {
    const { vehicles } = this.tours.network;
    fleet.forEach((retailers, vehicle) => this.open(period * vehicles + vehicle, retailers));
  }

  private enlist(route: number): number[] {
    const retailers = this.tours.retailersOf(route);
    for (const retailer of retailers) this.affected.add(retailer);
    return retailers;
  }

  /** An idle route of the period. If there is none, one is closed. */
  private vacate(period: number): number {
    const { stops, network } = this.tours;
    const first = period * network.vehicles;
    for (let route = first; route < first + network.vehicles; route++) if (stops[route] === 0) return route;
    const route = first + this.random.below(network.vehicles);
    this.close(route);
    return route;
  }

  /** Takes the retailers from any other route of the period. */
  private open(route: number, retailers: number[]): void {
    const { tours } = this;
    const { periods, vehicles } = tours.network;
    for (const retailer of retailers) {
      const cell = retailer * periods + Math.floor(route / vehicles);
      if (tours.routeOf[cell] !== NONE) tours.remove(cell);
      tours.insert(cell, tours.previous[tours.cells + route]);
    }
  }
}
