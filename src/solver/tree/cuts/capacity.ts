import type { Row } from '../formulation/row.js';
import type { Point } from '../lp/point.js';
import { greedySets } from './greedy-sets.js';
import { overloadedSets } from './overloaded-sets.js';
import { residualCapacityCut, type Cut } from './residual-capacity.js';
import { Window, type Stock } from './window.js';

const SETS_PER_WINDOW = 4;
const LONGEST_WINDOW = 6;

/** Separates capacity cuts over single periods and over runs of periods, for each group of scenarios. */
export class CapacitySeparator {
  /** Spent so far, in the units of `Search.advance`. */
  work = 0;
  private turn = 0;
  /** For each window and group, how many searches in a row found nothing. */
  private readonly misses = new Map<number, number>();

  constructor(private readonly stocks: Stock[]) {}

  /** The most broken cuts first. Every overloaded route of a whole-valued point gets one. */
  separate(point: Point, threshold: number): Row[] {
    const { periods, retailers } = point.layout.network;
    const cuts: Cut[] = [];
    const driven = (period: number): boolean => point.edges[period].length > 0;
    this.turn++;
    for (let first = 0; first < periods; first++) {
      for (let last = first; last < Math.min(periods, first + LONGEST_WINDOW) && driven(first); last++) {
        let window: Window | undefined;
        this.stocks.forEach((stock, index) => {
          const key = (index * periods + first) * periods + last;
          const misses = this.misses.get(key) ?? 0;
          if (!driven(last) || (last > first && this.turn % (1 + (misses >> 1)) !== 0)) return;
          window ??= new Window(point, first, last);
          const found = this.search(window, stock, threshold);
          cuts.push(...found);
          this.misses.set(key, found.length > 0 ? 0 : Math.min(misses + 1, 40));
          this.work += 0.002 * retailers;
        });
      }
    }
    return cuts.sort((a, b) => b.violation - a.violation).map((cut) => cut.row);
  }

  private search(window: Window, stock: Stock, threshold: number): Cut[] {
    const items = window.items(stock);
    const exact = window.first === window.last ? overloadedSets(window, items) : [];
    const grown = greedySets(window, items, stock.group.spread, this.turn).slice(0, SETS_PER_WINDOW);
    const sets = [...exact, ...grown].map((set) => window.bypassed.widen(set));
    const distinct = new Map(sets.map((set) => [set.join(), set]));
    return [...distinct.values()].flatMap(
      (set) => residualCapacityCut(window, stock, items, set, threshold) ?? [],
    );
  }
}
