import { DepotFlow } from './depot-flow.js';
import type { Item, Window } from './window.js';

/** Sets that get more in one period than the vehicles that enter them carry. Exact, by maximum flow. */
export function overloadedSets(window: Window, items: Item[][]): number[][] {
  const { point, first: period } = window;
  const flow = new DepotFlow(point.layout.sites, point.edges[period]);
  const covered = new Uint8Array(items.length);
  const sets: number[][] = [];
  items.forEach((ofRetailer, retailer) => {
    const load = ofRetailer.reduce((sum, item) => sum + item.flow, 0);
    if (covered[retailer] || flow.send(retailer, load) === 0) return;
    sets.push(flow.blockedSites());
    for (const site of sets.at(-1)!) covered[site] = 1;
  });
  return sets;
}
