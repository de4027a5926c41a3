import { connectivityCuts } from './cuts/connectivity.js';
import type { Domain } from './domain.js';
import type { Row } from './formulation/row.js';
import type { Incumbent } from './incumbent.js';
import { CutPool } from './lp/cut-pool.js';
import type { Relaxation } from './lp/relaxation.js';
import type { Master } from './master.js';
import type { TreeNode } from './node.js';

const CUTS_PER_ROUND = Number(process.env.CPR ?? 30);
/** A fractional point is cut only when it breaks a row by this much; a whole one by anything above noise. */
const THRESHOLD = {
  stalled: Number(process.env.ST ?? 0.3),
  fractional: Number(process.env.TH ?? 1e-2),
  whole: 5e-7,
};

/** How a node's cutting ended: with a bound past the cutoff, at a point that no cut removes, or in numerical trouble. */
export type Ending = 'cut-off' | 'fractional' | 'whole' | 'failed';

/** The cutting-plane loop of a node. */
export class Cutting {
  private readonly pool = new CutPool();
  /** Spent so far, in the units of `Search.advance`. */
  work = 0;

  constructor(
    private readonly master: Master,
    private readonly relaxation: Relaxation,
    private readonly domain: Domain,
    private readonly incumbent: Incumbent,
  ) {}

  /** Raises the node's bound, and yields after each run of the LP. */
  *tighten(node: TreeNode): Generator<void, Ending> {
    const { relaxation, incumbent } = this;
    const { point, lp } = relaxation;
    const bounds: number[] = [];
    const valued = new Set<string>();
    for (;;) {
      const step = relaxation.step(incumbent.cutoff);
      node.bound = Math.max(node.bound, relaxation.bound);
      yield;
      if (step === 'failed') return step;
      if (node.bound >= incumbent.cutoff) return 'cut-off';
      if (step !== 'solved') continue;
      bounds.push(relaxation.bound);

      const whole = point.fractionalColumns().length === 0;
      const stalled = !whole && this.tailsOff(node, bounds);
      if (stalled && bounds.length > (node.depth === 0 ? 200 : Number(process.env.MR ?? 10)))
        return 'fractional';
      const threshold = whole ? THRESHOLD.whole : stalled ? THRESHOLD.stalled : THRESHOLD.fractional;
      let cuts = this.separate(threshold, node.depth === 0);
      const routes = whole && cuts.length === 0 ? point.routes() : undefined;
      if (routes && !valued.has(JSON.stringify(routes))) {
        valued.add(JSON.stringify(routes));
        const value = this.master.value(routes, point);
        incumbent.discover({ routes, cost: value.cost });
        if (node.bound >= incumbent.cutoff) return 'cut-off';
        cuts = value.cuts;
      }
      if (cuts.length === 0 || (whole && bounds.length > 2000)) return whole ? 'whole' : 'fractional';
      this.pool.add(relaxation.tidy((edge) => this.domain.isRuledOut(edge)));
      lp.addRows(cuts);
    }
  }

  /** Whether branching promises more than further rounds: the last few closed little of what is left. */
  private tailsOff({ depth }: TreeNode, bounds: number[]): boolean {
    const [patience, share] =
      depth === 0
        ? [Number(process.env.RP ?? 5), Number(process.env.RS ?? 0.01)]
        : [Number(process.env.NP ?? 1), Number(process.env.NS ?? 0.05)];
    if (bounds.length <= patience) return false;
    const bound = bounds.at(-1)!;
    const { point, formulation } = this.relaxation;
    const routing = point.used.reduce(
      (sum, column) =>
        sum + (column >= point.layout.firstEdge ? formulation.cost[column] * point.values[column] : 0),
      0,
    );
    const left = Math.min(this.incumbent.cutoff - bound, Math.max(0.05 * routing, 1e-6 * Math.abs(bound)));
    return bound - bounds.at(-1 - patience)! <= share * left;
  }

  private separate(threshold: number, thorough: boolean): Row[] {
    const { point } = this.relaxation;
    const { periods, retailers } = point.layout.network;
    const limit = thorough ? Math.max(2 * CUTS_PER_ROUND, (retailers * periods) / 3) : CUTS_PER_ROUND;
    const cuts = this.pool.takeViolated(point, limit, threshold);
    this.work += (this.pool.size + retailers * periods * 10) / 4000;
    if (cuts.length >= (thorough ? limit : Number(process.env.PE ?? 5))) return cuts;
    for (let period = 0; period < periods; period++) cuts.push(...connectivityCuts(point, period, threshold));
    cuts.push(...this.master.separate(point, threshold).slice(0, limit));
    return cuts;
  }
}
