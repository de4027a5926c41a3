/** Arcs by least cost. Costs within `noise` of each other are equal, and then a second cost decides. */
export class ArcHeap {
  size = 0;
  private readonly order: Int32Array;
  /** By arc. */
  readonly cost: Float64Array;
  readonly tieCost: Float64Array;
  private noise = 0;

  constructor(arcs: number) {
    this.order = new Int32Array(arcs);
    this.cost = new Float64Array(arcs);
    this.tieCost = new Float64Array(arcs);
  }

  clear(): void {
    this.size = 0;
  }

  /** Call `arrange` after the last one. */
  add(arc: number, cost: number, tieCost: number): void {
    this.order[this.size++] = arc;
    this.cost[arc] = cost;
    this.tieCost[arc] = tieCost;
  }

  arrange(noise: number): void {
    this.noise = noise;
    for (let place = (this.size >> 1) - 1; place >= 0; place--) this.sink(this.order[place], place);
  }

  take(): number {
    const least = this.order[0];
    this.sink(this.order[--this.size], 0);
    return least;
  }

  private sink(arc: number, place: number): void {
    const { order, size } = this;
    for (let child = 2 * place + 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && this.precedes(order[child + 1], order[child])) child++;
      if (!this.precedes(order[child], arc)) break;
      order[place] = order[child];
      place = child;
    }
    order[place] = arc;
  }

  private precedes(a: number, b: number): boolean {
    const lead = this.cost[b] - this.cost[a];
    return lead > this.noise || (lead >= -this.noise && this.tieCost[a] < this.tieCost[b]);
  }
}
