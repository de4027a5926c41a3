import type { Network } from '../../problem/network.js';
import { routingFormulation, type Formulation } from './formulation.js';
import type { Group } from './groups.js';
import type { Lots } from './lots.js';
import { packingRows } from './packing.js';
import { RowBuilder } from './row.js';

/** Routing, and each group's lots. A lot's column is the share of its `size` that is delivered. */
export function lotFormulation(network: Network, lots: Lots, groups: Group[], spareColumns = 0): Formulation {
  const formulation = routingFormulation(network, groups.length * lots.count + spareColumns);
  groups.forEach((group, index) => {
    const firstColumn = formulation.layout.firstStock + index * lots.count;
    formulation.offset += group.weight * group.mean.constant;
    addLots(formulation, lots, group, firstColumn);
    addDemand(formulation, lots, group, firstColumn);
    addShipping(formulation, lots, group, firstColumn);
    if (group.mean.lostSaleCost === Infinity)
      formulation.rows.push(...packingRows(formulation.layout, lots, group));
  });
  return formulation;
}

/** A lot needs its visit. This link takes the place of the thesis' big-M row, and is most of the bound. */
function addLots({ layout, cost, upper, rows }: Formulation, lots: Lots, group: Group, first: number): void {
  const { carryCost, lostSaleCost } = group.mean;
  const saved = lostSaleCost === Infinity ? 0 : lostSaleCost;
  for (let lot = 0; lot < lots.count; lot++) {
    if (group.size[lot] === 0) continue;
    const cell = lots.cell[lot];
    const unitCost = carryCost[Math.floor(cell / layout.network.periods)] * lots.age[lot] - saved;
    cost[first + lot] = group.weight * group.size[lot] * unitCost;
    upper[first + lot] = 1;
    const link = new RowBuilder(layout).add(first + lot, 1).add(layout.firstVisit + cell, -1);
    rows.push(link.atMost(0, 'lazy'));
  }
}

/** The lots for one period's sales meet its demand, and those that have come by any period fit the shelf then. */
function addDemand(formulation: Formulation, lots: Lots, group: Group, first: number): void {
  const { layout, rows } = formulation;
  const { retailers, periods } = layout.network;
  const { netDemand, lostSaleCost } = group.mean;
  for (let retailer = 0; retailer < retailers; retailer++) {
    const bySale = Array.from({ length: periods + 1 }, (): number[] => []);
    for (let lot = lots.first[retailer * periods]; lot < lots.first[(retailer + 1) * periods]; lot++) {
      if (group.size[lot] > 0) bySale[(lots.cell[lot] % periods) + lots.age[lot]].push(lot);
    }
    bySale.forEach((sources, sale) => {
      const demand = sale < periods ? netDemand[retailer * periods + sale] : Infinity;
      const sum = (count: number, unit: number): RowBuilder =>
        sources
          .slice(0, count)
          .reduce((row, lot) => row.add(first + lot, group.size[lot] / unit), new RowBuilder(layout));
      sources.forEach((lot, earlier) => {
        const reach = group.reach[lot];
        if (earlier > 0 && reach < demand * (1 - 1e-12))
          rows.push(sum(earlier + 1, reach).atMost(1, 'fixed'));
      });
      if (demand === 0 || demand === Infinity) return;
      if (lostSaleCost === Infinity) {
        rows.push(sum(sources.length, demand).equals(1));
      } else {
        formulation.offset += group.weight * lostSaleCost * demand;
        if (sources.length > 1) rows.push(sum(sources.length, demand).atMost(1, 'fixed'));
      }
    });
  }
}

/** A period's lots fit its vehicles, and all lots so far fit what the depot has had. */
function addShipping({ layout, rows }: Formulation, lots: Lots, group: Group, first: number): void {
  const { retailers, periods, capacity } = layout.network;
  const { shippable } = group.mean;
  const shipped = new RowBuilder(layout);
  for (let period = 0; period < periods && capacity > 0; period++) {
    const load = new RowBuilder(layout).add(period, -1);
    for (let cell = period; cell < retailers * periods; cell += periods) {
      for (let lot = lots.first[cell]; lot < lots.first[cell + 1]; lot++) {
        load.add(first + lot, group.size[lot] / capacity);
        shipped.add(first + lot, group.size[lot] / capacity);
      }
    }
    rows.push(load.atMost(0, 'lazy'));
    if (shippable) rows.push(shipped.atMost(shippable[period] / capacity, 'lazy'));
  }
}
