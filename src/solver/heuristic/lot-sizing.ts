import type { Effort } from './effort.js';
import { OFFERS, WINDOW, type Offers } from './offers.js';
import { NONE } from './tours.js';

/** Kept for each period: the cheapest label, and the best one if stock in hand is worth something. */
const LABELS = 2;

/**
 * Puts a retailer back into a window of periods by dynamic programming from visit to visit, as in lot sizing. A
 * delivery lasts just until the next visit, or fills a tier of the route's room or the shelf. The schedule is
 * optimal while the routes have room; where they do not, the few labels make it a heuristic one.
 */
export class LotSizing {
  /** A label is a way to arrive at a period, at `(period - start) * LABELS + rank`. */
  private readonly cost = new Float64Array((WINDOW + 1) * LABELS);
  private readonly level = new Float64Array((WINDOW + 1) * LABELS);
  private readonly score = new Float64Array((WINDOW + 1) * LABELS);
  /** The label of the visit before, or `NONE`, with the offer taken and the quantity sent there. */
  private readonly parent = new Int32Array((WINDOW + 1) * LABELS);
  private readonly offer = new Int32Array((WINDOW + 1) * LABELS);
  private readonly sent = new Float64Array((WINDOW + 1) * LABELS);
  /** By `period - start`: the level that must be reached before the period, and the cost of a unit sent in it. */
  private readonly needed = new Float64Array(WINDOW + 1);
  private readonly unitCost = new Float64Array(WINDOW + 1);
  /** The cost of a unit lost just before the period. */
  private readonly lossCost = new Float64Array(WINDOW + 1);
  private width = 0;
  private noise = 0;
  private stockWorth = 0;

  constructor(
    private readonly offers: Offers,
    private readonly effort: Effort,
  ) {}

  /**
   * The retailer must have no visit in the window. It enters the window at `level`, and must last until its visit
   * in period `resume`, which may be the horizon. Returns false if the offers allow no schedule.
   */
  reinsert(retailer: number, level: number, resume: number): boolean {
    const { offers, cost, needed } = this;
    const { corridor, tours } = offers.deliveries;
    const first = retailer * tours.network.periods + offers.start;
    this.prepare(retailer, resume);
    this.extend(NONE, NONE, 0, level, 0, 0);
    for (let slot = 0; slot < this.width; slot++) {
      const label = slot * LABELS;
      if (cost[label] === Infinity) continue;
      const ceiling = corridor.ceiling[first + slot];
      const count = offers.gather(retailer, offers.start + slot, Math.max(0, ceiling - needed[slot]));
      const twins = this.level[label] === this.level[label + 1];
      for (let offer = slot * OFFERS; offer < slot * OFFERS + count; offer++) {
        this.visit(slot, label, offer, ceiling);
        if (!twins) this.visit(slot, label + 1, offer, ceiling);
      }
    }
    if (cost[this.width * LABELS] === Infinity) return false;
    this.insertVisits(first);
    return true;
  }

  private prepare(retailer: number, resume: number): void {
    const { start, end, deliveries, squeezePrice } = this.offers;
    const { floor, unitCost, lostSaleCost, noise } = deliveries.corridor;
    const { periods } = deliveries.tours.network;
    this.width = end - start;
    this.noise = noise;
    this.stockWorth = Math.sqrt(squeezePrice * deliveries.penalty);
    for (let slot = 0; slot <= this.width; slot++) {
      const period = slot < this.width ? start + slot : resume;
      const cell = retailer * periods + period;
      this.needed[slot] = period > 0 ? floor[cell - 1] : 0;
      this.lossCost[slot] = period > 0 ? lostSaleCost + unitCost[cell - 1] : 0;
      this.unitCost[slot] = period < periods ? unitCost[cell] : 0;
      for (let label = slot * LABELS; label < (slot + 1) * LABELS; label++) {
        this.cost[label] = this.score[label] = Infinity;
      }
    }
    if (resume < periods && deliveries.tours.routeOf[retailer * periods + resume] !== NONE)
      this.meetNextVisit(retailer * periods + resume);
    this.effort.steps += 4 * this.width;
  }

  /** Stock left for a visit beyond the window is worth its route's price, or else is kept as it was. */
  private meetNextVisit(cell: number): void {
    const { deliveries, priceShare } = this.offers;
    if (priceShare > 0) this.unitCost[this.width] += deliveries.price[deliveries.tours.routeOf[cell]];
    else if (this.offers.keepsLevel) this.needed[this.width] = deliveries.level[cell - 1];
  }

  /** Tries each sensible quantity for one offer. */
  private visit(slot: number, label: number, offer: number, ceiling: number): void {
    const { offers, needed } = this;
    const level = this.level[label];
    const most = Math.max(0, ceiling - level);
    const unitCost = this.unitCost[slot];
    const before = this.cost[label];
    for (let to = slot + 1; to <= this.width && needed[to] <= ceiling + this.noise; to++) {
      const sent = Math.max(0, needed[to] - level);
      this.keep(to, label, offer, sent, level + sent, before + unitCost * sent + offers.charge(offer, sent));
    }
    let last = 0;
    for (let tier = 0; tier < 3; tier++) {
      if (tier === 2 && this.lossCost[this.width] === Infinity) break;
      const sent = tier < 2 ? Math.min(most, offers.room(offer, tier)) : most;
      if (sent <= last) continue;
      last = sent;
      this.extend(
        label,
        offer,
        sent,
        level + sent,
        before + unitCost * sent + offers.charge(offer, sent),
        slot + 1,
      );
    }
  }

  /** Goes on without a visit to each period from `to` on, as far as stock lasts or sales may be lost. */
  private extend(parent: number, offer: number, sent: number, level: number, cost: number, to: number): void {
    for (; to <= this.width; to++) {
      const short = this.needed[to] - level;
      if (short > this.noise) {
        cost += short * this.lossCost[to];
        if (cost === Infinity) return;
        level += short;
      }
      this.keep(to, parent, offer, sent, level, cost);
    }
  }

  private keep(slot: number, parent: number, offer: number, sent: number, level: number, cost: number): void {
    let score = cost - this.unitCost[slot] * level;
    for (let label = slot * LABELS; label < (slot + 1) * LABELS; label++) {
      if (score < this.score[label]) {
        this.score[label] = score;
        this.cost[label] = cost;
        this.level[label] = level;
        this.parent[label] = parent;
        this.offer[label] = offer;
        this.sent[label] = sent;
      }
      score -= this.stockWorth * level;
    }
    this.effort.steps += 3;
  }

  private insertVisits(first: number): void {
    const { parent, needed } = this;
    const { ceiling } = this.offers.deliveries.corridor;
    for (let label = this.width * LABELS; parent[label] !== NONE; label = parent[label]) {
      const visit = parent[label];
      const slot = (visit / LABELS) | 0;
      const fullest =
        parent[visit] === NONE ? this.level[visit] : ceiling[first + ((parent[visit] / LABELS) | 0)];
      const firm = Math.min(this.sent[label], Math.max(0, needed[(label / LABELS) | 0] - fullest));
      this.offers.take(this.offer[label], first + slot, this.sent[label], firm);
    }
  }
}
