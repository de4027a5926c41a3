import type { Effort } from './effort.js';
import { IntList } from './int-list.js';
import type { Neighbours } from './neighbours.js';
import type { Random } from './random.js';
import { NONE, type Tours } from './tours.js';

const GRANULARITY = 16;
const TRIES = 30;
const LONGEST_SEGMENT = 30;

/** The classic moves within a period: 2-opt, 2-opt* and or-opt, between a stop and a near neighbour. */
export class RouteMoves {
  private readonly one = new IntList();
  private readonly other = new IntList();

  constructor(
    private readonly tours: Tours,
    private readonly neighbours: Neighbours,
    private readonly random: Random,
    private readonly effort: Effort,
  ) {}

  /** Makes the first of some random moves that adds less than `allowance` to the routing cost. */
  propose(allowance: number): boolean {
    const { random } = this;
    const { count, nearest } = this.neighbours;
    const { routeOf, siteOf, cells, network } = this.tours;
    for (let tries = 0; tries < TRIES && count > 0; tries++) {
      this.effort.steps += 8;
      const a = random.below(cells);
      if (routeOf[a] === NONE) continue;
      const neighbour = nearest[siteOf[a] * count + random.below(Math.min(count, GRANULARITY))];
      const b = a + (neighbour - siteOf[a]) * network.periods;
      if (routeOf[b] === NONE) continue;
      this.effort.steps += 20;
      if (routeOf[a] === routeOf[b] ? this.twoOpt(a, b, allowance) : this.twoOptStar(a, b, allowance))
        return true;
      if (this.orOpt(a, b, allowance)) return true;
    }
    return false;
  }

  private twoOpt(a: number, b: number, allowance: number): boolean {
    const { tours, one } = this;
    const { next, previous, leg, cells } = tours;
    if (this.random.chance(0.5)) {
      a = previous[a];
      b = previous[b];
    }
    if (next[a] === b || next[b] === a) return false;
    if (tours.between(a, b) + tours.between(next[a], next[b]) - leg[a] - leg[b] >= allowance) return false;
    let node = next[a];
    while (node < cells && node !== b) node = next[node];
    const after = node === b && b < cells ? a : b;
    this.cut(next[after], after === a ? next[b] : next[a], one);
    this.paste(one, after, true);
    return true;
  }

  /** Joins the head of `a` to the tail of `b`, or to its head driven backwards. */
  private twoOptStar(a: number, b: number, allowance: number): boolean {
    const { tours, one, other } = this;
    const { next, previous, leg, cells, routeOf } = tours;
    const reversed = this.random.chance(0.5);
    const partner = reversed ? next[b] : previous[b];
    const added =
      tours.between(a, b) + tours.between(partner, next[a]) - leg[a] - leg[reversed ? b : partner];
    if (added >= allowance) return false;
    const depot = cells + routeOf[b];
    this.cut(next[a], cells + routeOf[a], one);
    if (reversed) this.cut(next[depot], partner, other);
    else this.cut(b, depot, other);
    this.paste(other, a, reversed);
    this.paste(one, reversed ? depot : partner, reversed);
    return true;
  }

  /** Moves a segment that has `a` at one end, so that `a` comes beside `b`. */
  private orOpt(a: number, b: number, allowance: number): boolean {
    const { tours, one, random } = this;
    const { next, previous, cells } = tours;
    const forward = random.chance(0.5);
    const behind = random.chance(0.5);
    const along = forward ? next : previous;
    const outside = forward ? previous[a] : next[a];
    const beside = behind ? next[b] : previous[b];
    if (outside === b || beside === a) return false;
    const fixed = tours.between(a, b) - tours.between(outside, a) - tours.between(b, beside);
    if (fixed >= allowance) return false;
    for (
      let end = a, length = 0;
      end < cells && end !== b && end !== beside && length < LONGEST_SEGMENT;
      length++
    ) {
      const beyond = along[end];
      const added = tours.between(end, beside) + tours.between(outside, beyond) - tours.between(end, beyond);
      this.effort.steps += 3;
      if (fixed + added < allowance) {
        if (forward) this.cut(a, beyond, one);
        else this.cut(end, outside, one);
        this.paste(one, behind ? b : beside, forward !== behind);
        return true;
      }
      end = beyond;
    }
    return false;
  }

  /** Removes the stops from `from` up to but not including `to`. */
  private cut(from: number, to: number, into: IntList): void {
    into.clear();
    for (let cell = from; cell !== to; cell = this.tours.next[cell]) into.push(cell);
    for (let k = 0; k < into.length; k++) this.tours.remove(into.items[k]);
  }

  private paste({ items, length }: IntList, after: number, reversed: boolean): void {
    for (let k = 0; k < length; k++) this.tours.insert(items[reversed ? k : length - 1 - k], after);
  }
}
