import { RowBuilder, type Row } from '../formulation/row.js';
import type { Point } from '../lp/point.js';
import { DepotFlow } from './depot-flow.js';

/** A vehicle enters every set that holds a visited retailer. Separated exactly, by minimum cuts. */
export function connectivityCuts(point: Point, period: number, threshold: number): Row[] {
  const { layout } = point;
  const depot = layout.sites - 1;
  const visit = (retailer: number): number => point.visit(retailer, period);
  const cuts: Row[] = [];
  const addCut = (retailers: number[], visited: number): void => {
    const row = new RowBuilder(layout).add(layout.visit(visited, period), 1);
    cuts.push(row.addEntries(period, retailers, -1).atMost(0));
  };

  // Pairs come first, since a minimum cut would find one of them where many are broken.
  for (const { from, to } of point.edges[period]) {
    if (from === depot || to === depot) continue;
    const forward = point.values[layout.edge(period, from, to)];
    const back = layout.network.symmetric ? 0 : point.values[layout.edge(period, to, from)];
    if (back > 0 && from > to) continue;
    const most = visit(from) > visit(to) ? from : to;
    if (forward + back > Math.min(visit(from), visit(to)) + threshold) addCut([from, to], most);
  }

  const flow = new DepotFlow(layout.sites, point.edges[period]);
  const visited = [...Array(depot).keys()].filter((retailer) => visit(retailer) > threshold);
  for (const retailer of visited.sort((a, b) => visit(b) - visit(a))) {
    if (flow.isSink[retailer]) continue;
    flow.reset();
    if (flow.send(retailer, visit(retailer)) > threshold) {
      const blocked = flow.blockedSites();
      if (blocked.length > 2) addCut(blocked, retailer);
      for (const site of blocked) flow.isSink[site] = 1;
    }
    // Any broken set with this retailer in it has now been looked for, so later searches may end here.
    flow.isSink[retailer] = 1;
  }
  return cuts;
}
