/**
 * A least-cost circulation, by successive shortest paths. The caller starts it from a flow that would be
 * optimal if some arcs had no capacity, so only the overloads are routed anew. Arc `a ^ 1` reverses arc `a`.
 */
export class MinCostFlow {
  readonly cost: Float64Array;
  /** After `price`, what one more unit costs at each node. */
  readonly distance: Float64Array;
  private readonly room: Float64Array;
  private readonly head: Int32Array;
  private readonly nextArc: Int32Array;
  private readonly firstArc: Int32Array;
  private readonly parentArc: Int32Array;
  private readonly excess: Float64Array;
  private readonly queue: Int32Array;
  private readonly queued: Uint8Array;
  private nodes = 0;
  private arcs = 0;
  private overloaded = false;

  constructor(maxNodes: number, maxArcs: number) {
    this.cost = new Float64Array(2 * maxArcs);
    this.room = new Float64Array(2 * maxArcs);
    this.head = new Int32Array(2 * maxArcs);
    this.nextArc = new Int32Array(2 * maxArcs);
    this.distance = new Float64Array(maxNodes);
    this.excess = new Float64Array(maxNodes);
    this.firstArc = new Int32Array(maxNodes);
    this.parentArc = new Int32Array(maxNodes);
    this.queue = new Int32Array(maxNodes + 1);
    this.queued = new Uint8Array(maxNodes);
  }

  clear(): void {
    this.nodes = this.arcs = 0;
  }

  addNode(): number {
    this.firstArc[this.nodes] = -1;
    return this.nodes++;
  }

  addArc(from: number, to: number): number {
    const arc = this.arcs;
    this.arcs += 2;
    this.head[arc] = to;
    this.nextArc[arc] = this.firstArc[from];
    this.firstArc[from] = arc;
    this.head[arc + 1] = from;
    this.nextArc[arc + 1] = this.firstArc[to];
    this.firstArc[to] = arc + 1;
    return arc;
  }

  /** Gives an arc its starting flow. What passes the capacity waits for `rebalance`. */
  load(arc: number, flow: number, capacity: number, cost: number): void {
    if (flow > capacity) {
      this.excess[this.head[arc + 1]] += flow - capacity;
      this.excess[this.head[arc]] -= flow - capacity;
      this.overloaded = true;
      flow = capacity;
    }
    this.room[arc] = capacity - flow;
    this.room[arc + 1] = flow;
    this.cost[arc] = cost;
    this.cost[arc + 1] = -cost;
  }

  flow(arc: number): number {
    return this.room[arc + 1];
  }

  /** Routes the overloads at least cost. Amounts and costs below the two noise levels count as zero. */
  rebalance(flowNoise: number, costNoise: number): void {
    if (!this.overloaded) return;
    const { excess, distance, nodes } = this;
    for (let moved = true; moved;) {
      moved = false;
      for (let node = 0; node < nodes; node++) distance[node] = excess[node] > flowNoise ? 0 : Infinity;
      this.shortestPaths(flowNoise, costNoise);
      for (let node = 0; node < nodes; node++) {
        if (excess[node] < -flowNoise && this.augment(node, flowNoise)) moved = true;
      }
    }
    excess.fill(0, 0, nodes);
    this.overloaded = false;
  }

  /** Fills `distance` from `source`, where a unit can also be had at any node for `ceiling`. */
  price(source: number, ceiling: number, flowNoise: number, costNoise: number): void {
    this.distance.fill(ceiling, 0, this.nodes);
    this.distance[source] = 0;
    this.shortestPaths(flowNoise, costNoise);
  }

  /** Bellman-Ford with a queue, from every node whose distance is finite. */
  private shortestPaths(flowNoise: number, costNoise: number): void {
    const { distance, queue, queued, firstArc, nextArc, head, room, cost, parentArc, nodes } = this;
    let back = 0;
    for (let node = 0; node < nodes; node++) {
      parentArc[node] = -1;
      if (distance[node] === Infinity) continue;
      queue[back++] = node;
      queued[node] = 1;
    }
    let scansLeft = (nodes + 1) * (nodes + 1);
    for (let front = 0; front !== back; front = front === nodes ? 0 : front + 1) {
      if (scansLeft-- === 0) throw new Error('The flow of quantities holds a cycle of negative cost.');
      const from = queue[front];
      queued[from] = 0;
      for (let arc = firstArc[from]; arc >= 0; arc = nextArc[arc]) {
        if (room[arc] <= flowNoise) continue;
        const to = head[arc];
        const reach = distance[from] + cost[arc];
        if (reach >= distance[to] - costNoise) continue;
        distance[to] = reach;
        parentArc[to] = arc;
        if (queued[to]) continue;
        queued[to] = 1;
        queue[back] = to;
        back = back === nodes ? 0 : back + 1;
      }
    }
  }

  private augment(target: number, flowNoise: number): boolean {
    const { parentArc, head, room, excess } = this;
    let amount = -excess[target];
    let node = target;
    for (; parentArc[node] >= 0; node = head[parentArc[node] ^ 1]) {
      amount = Math.min(amount, room[parentArc[node]]);
    }
    amount = Math.min(amount, excess[node]);
    if (amount <= flowNoise) return false;
    excess[node] -= amount;
    excess[target] += amount;
    for (node = target; parentArc[node] >= 0; node = head[parentArc[node] ^ 1]) {
      room[parentArc[node]] -= amount;
      room[parentArc[node] ^ 1] += amount;
    }
    return true;
  }
}
