import type { Highs } from 'highs';
import { range } from '../compact/sparse-model.js';
import { inUnits, quantityUnit } from '../compact/units.js';
import type { Instance, Model } from '../model/instance.js';
import type { Change, Infeasibility, Shortfall } from '../model/result.js';
import { usesScenarios } from '../model/settings.js';
import { cureOf, figure, roundedUp, withChanges } from './changes.js';
import { needsOf, unmetDemand, type Needs } from './needs.js';
import { justInTime, pack } from './packing.js';
import { NOISE, ReliefSearch } from './relief.js';

/**
 * Why an instance has no plan: the least demand that must go unmet, and the smallest changes that cure it. Both
 * lists are empty when it has one. Even when interrupted from the start, it gives shortfalls and a cure that works.
 */
export function diagnose(
  highs: Highs,
  instance: Instance,
  model: Model,
  interrupted: () => boolean,
): Infeasibility {
  if (usesScenarios(model)) return { shortfalls: [], cures: [], minimal: true };
  const search = new ReliefSearch(highs, interrupted);
  const given = new Diagnosis(search, instance, model);
  const shortfalls = given.shortfalls();
  const unavoidable = given.unavoidableChanges();
  const rest = new Diagnosis(search, withChanges(instance, unavoidable), model);
  const stillShort = (unavoidable.length > 0 ? rest.shortfalls() : shortfalls).length > 0;
  const cures = (stillShort ? rest.fleetReliefs() : [[]])
    .map((changes) => [...unavoidable, ...changes])
    .filter((changes) => changes.length > 0)
    .map(cureOf);
  // Without a proof, several reliefs may come down to the unavoidable changes alone.
  const distinct = new Map(cures.map((cure) => [cure.message, cure]));
  return { shortfalls, cures: [...distinct.values()], minimal: search.exact };
}

class Diagnosis {
  /** `needs` counts quantities in this unit. */
  private readonly unit: number;
  private readonly needs: Needs;

  constructor(
    private readonly search: ReliefSearch,
    private readonly instance: Instance,
    model: Model,
  ) {
    this.unit = quantityUnit(instance, model);
    this.needs = needsOf(inUnits(instance, { quantity: this.unit, money: 1 }), model);
  }

  shortfalls(): Shortfall[] {
    const { needs } = this;
    const delivered = this.search.least(needs, 'demand')?.delivered ?? justInTime(needs);
    return [...unmetDemand(needs, delivered)].flatMap((unmet, cell) => {
      const retailer = this.instance.retailers[Math.floor(cell / needs.periods)].name;
      const period = (cell % needs.periods) + 1;
      return unmet > NOISE ? [{ retailer, period, quantity: figure(unmet * this.unit) }] : [];
    });
  }

  /** What nothing else makes up for: a shelf that holds a period's demand, the goods themselves, and a vehicle. */
  unavoidableChanges(): Change[] {
    const { retailers, periods, netDemand, freeShelf, shippable } = this.needs;
    const shelves = range(retailers).flatMap((retailer) => {
      const cells = range(periods).map((period) => retailer * periods + period);
      const lacking = Math.max(...cells.map((cell) => netDemand[cell] - freeShelf[cell]));
      return this.raised('retailer-capacity', lacking, retailer);
    });
    let needed = 0;
    const lacking = shippable.map((available, period) => {
      for (let cell = period; cell < netDemand.length; cell += periods) needed += netDemand[cell];
      return needed - available;
    });
    const vehicle = this.instance.fleet.vehicles === 0 && needed > NOISE ? [this.fleetOf(1)] : [];
    return [...vehicle, ...this.raised('depot-stock', Math.max(...lacking)), ...shelves];
  }

  /** Each way to get the goods onto the vehicles: larger ones, more of them, or room and goods to deliver earlier. */
  fleetReliefs(): Change[][] {
    const { needs, search } = this;
    const larger =
      search.least(needs, 'vehicle-capacity')?.amount ??
      pack(needs, needs.netDemand).loadAfter.reduce((most, load) => Math.max(most, load)) - needs.capacity;
    const vehicles = this.fewestVehicles();
    const shelves = search.least(needs, 'retailer-capacity')?.additions;
    const stock = needs.shippable[0] < Infinity ? search.least(needs, 'depot-stock') : undefined;
    return [
      this.raised('vehicle-capacity', larger),
      vehicles === undefined ? undefined : [this.fleetOf(vehicles)],
      shelves?.flatMap((added, retailer) => this.raised('retailer-capacity', added, retailer)),
      stock && this.raised('depot-stock', stock.amount),
    ].filter((changes) => changes !== undefined);
  }

  private fewestVehicles(): number | undefined {
    const { needs } = this;
    const suffice = (vehicles: number): boolean =>
      this.search.least({ ...needs, vehicles }, 'nothing') !== undefined;
    // Doubling first, since one or two more mostly do.
    let tooFew = needs.vehicles;
    let enough: number | undefined;
    for (let step = 1; tooFew + 1 < (enough ?? needs.retailers + 1); step *= 2) {
      const tried = enough ? (tooFew + enough) >> 1 : Math.min(tooFew + step, needs.retailers);
      if (suffice(tried)) enough = tried;
      else tooFew = tried;
    }
    return enough;
  }

  private fleetOf(vehicles: number): Change {
    return { what: 'vehicles', from: this.instance.fleet.vehicles, to: vehicles };
  }

  /** No change, or one. */
  private raised(what: Exclude<Change['what'], 'vehicles'>, added: number, retailer?: number): Change[] {
    if (added <= NOISE) return [];
    const { fleet, depot, retailers } = this.instance;
    const shop = retailer === undefined ? undefined : retailers[retailer];
    const from = shop?.capacity ?? (what === 'depot-stock' ? depot.stock : fleet.capacity);
    return [{ what, ...(shop && { retailer: shop.name }), from, to: roundedUp(from + added * this.unit) }];
  }
}
