// What arithmetic shows about the declared demand. These are warnings even where no plan can exist, so that a solve
// still runs and finds the smallest cure.
import type { Instance, Retailer } from '../../solver/model/instance.js';
import { resolveSettings, usesScenarios } from '../../solver/model/settings.js';
import type { Places, Range, SitePlace } from '../parsed.js';
import { counted, figure } from '../wording.js';
import { replacement, type Findings } from './findings.js';
import { siteLabel } from './sites.js';

const TOLERANCE = 1e-9;
const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
const exceeds = (need: number, most: number): boolean => need > most + TOLERANCE * Math.max(1, most);

export function checkArithmetic(instance: Instance, places: Places, findings: Findings): void {
  const { model } = resolveSettings(instance);
  const shelfLife = model === 'classic' ? Infinity : instance.product!.shelfLife;
  const outcome = usesScenarios(model)
    ? 'At the declared demand, sales will be lost.'
    : 'No plan can meet it.';
  const context = { instance, places, findings, shelfLife, outcome };
  const nets = instance.retailers.map((retailer) => netDemand(retailer, shelfLife));
  const flagged = instance.retailers.filter((retailer, index) => {
    const place = places.retailers[index];
    wastedStock(context, retailer, place);
    return (
      demandAboveShelf(context, retailer, place) || demandAboveVehicle(context, retailer, place, nets[index])
    );
  });
  const total = Array.from({ length: instance.periods }, (_, period) => sum(nets.map((net) => net[period])));
  // With one retailer, the fleet's shortfall would only repeat that retailer's.
  if (flagged.length === 0 || nets.length > 1) demandAboveFleet(context, total);
  if (model === 'classic') demandAboveSupply(context, total);
}

interface Context {
  instance: Instance;
  places: Places;
  findings: Findings;
  /** Infinite in the classic model. */
  shelfLife: number;
  /** What follows from a shortfall, under the file's model. */
  outcome: string;
}

/** The demand that the opening stock leaves. */
function netDemand({ demand, stock }: Retailer, shelfLife: number): number[] {
  return demand.map((asked, period) => {
    const sold = period < shelfLife ? Math.min(asked, stock) : 0;
    stock -= sold;
    return asked - sold;
  });
}

/** The first period whose need passes what can be at hand, when as much as fits arrives in every period. */
function firstShortfall(
  need: number[],
  arrivals: (period: number) => number,
  room: number,
  mostCarried: number,
): { period: number; need: string; most: string } | undefined {
  let carried = 0;
  for (const [period, needed] of need.entries()) {
    const most = Math.min(carried + arrivals(period), room);
    if (exceeds(needed, most)) return { period: period + 1, need: figure(needed), most: figure(most) };
    carried = Math.min(most - needed, mostCarried);
  }
  return undefined;
}

function lineOf(place: SitePlace, phrase: string): Range {
  return place.lines[phrase] ?? place.nameRange;
}

function wastedStock({ instance, findings, shelfLife }: Context, retailer: Retailer, place: SitePlace): void {
  const sold = sum(retailer.demand.slice(0, shelfLife));
  if (shelfLife > instance.periods || !exceeds(retailer.stock, sold)) return;
  const when = shelfLife === 0 ? 'before the first' : 'after';
  const message = `At the declared demand, ${figure(retailer.stock - sold)} of the ${figure(retailer.stock)} units of opening stock at ${siteLabel(place)} expire unsold ${when} ${instance.timeUnit}${shelfLife === 0 ? '' : ` ${shelfLife}`}.`;
  findings.warn('wasted-stock', lineOf(place, 'stock'), message);
}

function demandAboveShelf(
  { instance, findings, outcome }: Context,
  retailer: Retailer,
  place: SitePlace,
): boolean {
  const peak = Math.max(...retailer.demand);
  if (retailer.capacity === null || !exceeds(peak, retailer.capacity)) return false;
  const message = `${siteLabel(place)} has a demand of ${figure(peak)} in ${instance.timeUnit} ${retailer.demand.indexOf(peak) + 1}, but holds only ${figure(retailer.capacity)}. ${outcome}`;
  const line = place.lines.capacity;
  const fixes = line ? [replacement(line, `capacity ${peak}`, `Raise the capacity to ${peak}`)] : [];
  findings.warn('demand-above-shelf', lineOf(place, 'demand'), message, ...fixes);
  return true;
}

function demandAboveVehicle(context: Context, retailer: Retailer, place: SitePlace, net: number[]): boolean {
  const { fleet, timeUnit } = context.instance;
  const room = retailer.capacity ?? Infinity;
  const short = firstShortfall(net, () => fleet.capacity, room, context.shelfLife * fleet.capacity);
  if (!short) return false;
  const message = `${siteLabel(place)} needs ${short.need} delivered for ${timeUnit} ${short.period}, but one visit a ${timeUnit} by a vehicle of capacity ${figure(fleet.capacity)} provides at most ${short.most}. ${context.outcome}`;
  context.findings.warn('demand-above-vehicle', lineOf(place, 'demand'), message);
  return true;
}

function demandAboveFleet(
  { instance, places, findings, shelfLife, outcome }: Context,
  total: number[],
): void {
  const { fleet, timeUnit, retailers } = instance;
  const load = fleet.vehicles * fleet.capacity;
  const room = sum(retailers.map(({ capacity, demand }) => Math.max(capacity ?? Infinity, ...demand)));
  const short = firstShortfall(total, () => load, room, shelfLife * load);
  if (!short) return;
  const message = `The retailers need ${short.need} delivered for ${timeUnit} ${short.period}, but a fleet of ${counted(fleet.vehicles, 'vehicle')} of capacity ${figure(fleet.capacity)} provides at most ${short.most}. ${outcome}`;
  findings.warn('demand-above-fleet', places.fleet!.lines.vehicles!, message);
}

function demandAboveSupply({ instance, places, findings, outcome }: Context, total: number[]): void {
  const { supply, stock } = instance.depot;
  const short = supply && firstShortfall(total, (t) => supply[t] + (t === 0 ? stock : 0), Infinity, Infinity);
  if (!short) return;
  const message = `The retailers need ${short.need} delivered for ${instance.timeUnit} ${short.period}, but the depot's stock and supply leave at most ${short.most}. ${outcome}`;
  findings.warn('demand-above-supply', lineOf(places.depot!, 'supply'), message);
}
