import type { Instance, Model } from '../../solver/model/instance.js';
import type { Breakdown, Outcome, PeriodPlan, Totals } from '../../solver/model/result.js';
import { capitalised, money, percent, quantity } from './figures.js';
import { table, wrap } from './layout.js';

export function routesText(periods: PeriodPlan[], { depot, fleet, timeUnit }: Instance): string[] {
  return periods.flatMap(({ period, routes }) => [
    `${capitalised(timeUnit)} ${period}${routes.length === 0 ? ': no deliveries' : ''}`,
    ...routes.flatMap(({ vehicle, stops, load, distance }) => {
      const visits = stops.map((stop) => `→ ${stop.retailer} (${quantity(stop.quantity)})`);
      return [
        `  Vehicle ${vehicle}: load ${quantity(load)} of ${quantity(fleet.capacity)}, distance ${quantity(distance)}`,
        ...wrap([depot.name, ...visits, `→ ${depot.name}`], '    '),
      ];
    }),
  ]);
}

export function retailersText({ retailers, totals }: Outcome, model: Model): string[] {
  const columns: [string, (of: Totals) => string][] = [
    ['Demand', (of) => quantity(of.demand)],
    ['Delivered', (of) => quantity(of.delivered)],
  ];
  if (model === 'stochastic' || model === 'robust') {
    columns.push(['Lost sales', (of) => quantity(of.lostSales)], ['Fill rate', (of) => percent(of.fillRate)]);
  }
  if (model !== 'classic') columns.push(['Waste', (of) => quantity(of.waste)]);
  return table([
    ['Retailer', ...columns.map(([heading]) => heading)],
    ...[...retailers, { name: 'All', totals }].map((row) => [
      row.name,
      ...columns.map(([, cell]) => cell(row.totals)),
    ]),
  ]);
}

/** From list-price revenue down to profit; for the classic model, the costs and their sum. */
export function moneyText(breakdown: Breakdown, model: Model, totalLabel: string): string[] {
  const costs: [string, number][] = [
    ['Markdown for age', breakdown.markdown],
    ['Holding, opening stock', breakdown.openingHolding],
    ['Holding at retailers', breakdown.retailerHolding],
    ['Holding at the depot', breakdown.depotHolding],
    ['Distance cost', breakdown.distanceCost],
    ['Route cost', breakdown.routeCost],
  ];
  const sign = model === 'classic' ? 1 : -1;
  const rows = costs.filter(([, cost]) => cost > 1e-9).map(([label, cost]) => [label, sign * cost] as const);
  if (model !== 'classic') rows.unshift(['Revenue at list price', breakdown.listRevenue]);
  const total = rows.reduce((sum, [, value]) => sum + value, 0);
  rows.push([totalLabel, total]);
  if (model === 'classic' && breakdown.openingHolding > 0) {
    rows.push(['Without opening stock, as in DIMACS', total - breakdown.openingHolding]);
  }
  return table(rows.map(([label, value]) => [label, money(value)]));
}
