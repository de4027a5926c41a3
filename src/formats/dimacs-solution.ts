import { cpus } from 'node:os';
import { InputError } from '../solver/model/errors.js';
import type { Model } from '../solver/model/instance.js';
import type { Result, Stop } from '../solver/model/result.js';
import { nudged } from '../solver/model/rounding.js';
import { quoted } from './numbers.js';

const WHOLE_TOLERANCE = 1e-6;

export function refuseUnlessClassic(model: Model): void {
  if (model === 'classic') return;
  throw new InputError(`A DIMACS solution holds a plan of the classic model, not of the ${model} one.`);
}

/** A plan in the format of the 12th DIMACS Implementation Challenge, which does not charge period 0. */
export function dimacsSolution(result: Result, processor = cpus()[0]?.model.trim() || 'unknown'): string {
  const { instance, breakdown, periods, seconds } = result;
  refuseUnlessClassic(result.model);
  if (!breakdown) throw new InputError('There is no plan to write as a DIMACS solution.');
  const ids = new Map(instance.retailers.map(({ name }, k) => [name, k + 1]));
  const days = periods.flatMap(({ period, routes }) => [
    `Day ${period}`,
    ...Array.from({ length: instance.fleet.vehicles }, (_, k) => {
      const stops = routes.find((route) => route.vehicle === k + 1)?.stops ?? [];
      const visits = stops.map((stop) => `${ids.get(stop.retailer)} ( ${wholeQuantity(stop, period)} )`);
      return `Route ${k + 1}: ${[0, ...visits, 0].join(' - ')}`;
    }),
  ]);
  const routing = breakdown.distanceCost + breakdown.routeCost;
  const { retailerHolding, depotHolding } = breakdown;
  const money = [retailerHolding, depotHolding, routing + retailerHolding + depotHolding];
  const footer = [
    Number(nudged(routing).toFixed(2)),
    ...money.map((cost) => nudged(cost).toFixed(2)),
    processor,
    seconds.toFixed(3),
  ];
  return `${[...days, ...footer].join('\n')}\n`;
}

function wholeQuantity({ retailer, quantity }: Stop, period: number): number {
  if (Math.abs(quantity - Math.round(quantity)) <= WHOLE_TOLERANCE) return Math.round(quantity);
  throw new InputError(
    `A DIMACS solution holds whole quantities, but ${quoted(retailer)} gets ${quantity} in period ${period}. ` +
      'Make every demand, stock, supply and capacity whole.',
  );
}
