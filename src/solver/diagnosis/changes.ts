import type { Instance } from '../model/instance.js';
import type { Change, Cure } from '../model/result.js';

/** Past this many, a cure's sentence counts the other retailers. */
const NAMED_RETAILERS = 4;

/** The instance with the changes made. */
export function withChanges(instance: Instance, changes: Change[]): Instance {
  const values = new Map(changes.map((change) => [subject(change), change.to]));
  const value = (what: Change['what'], retailer?: string): number | undefined =>
    values.get(subject({ what, retailer }));
  const { fleet, depot, retailers } = instance;
  return {
    ...instance,
    fleet: {
      ...fleet,
      vehicles: value('vehicles') ?? fleet.vehicles,
      capacity: value('vehicle-capacity') ?? fleet.capacity,
    },
    depot: { ...depot, stock: value('depot-stock') ?? depot.stock },
    retailers: retailers.map((r) => ({ ...r, capacity: value('retailer-capacity', r.name) ?? r.capacity })),
  };
}

/** One cure from changes made in turn: where two touch the same thing, it goes from the first value to the last. */
export function cureOf(steps: Change[]): Cure {
  const merged = new Map<string, Change>();
  for (const step of steps)
    merged.set(subject(step), { ...step, from: (merged.get(subject(step)) ?? step).from });
  const changes = [...merged.values()];
  const shelves = changes.filter((change) => change.retailer !== undefined);
  const counted = shelves.length > NAMED_RETAILERS ? shelves.slice(NAMED_RETAILERS - 1) : [];
  const parts = changes.filter((change) => !counted.includes(change)).map(phrase);
  if (counted.length > 0) {
    const added = counted.reduce((sum, { from, to }) => sum + to - from, 0);
    parts.push(`the capacities of ${counted.length} other retailers by ${figure(added)} in all`);
  }
  return { changes, message: `Raise ${new Intl.ListFormat('en').format(parts)}.` };
}

/** The next value that is fit to type: six significant digits, and two decimals at least. */
export function roundedUp(value: number): number {
  const scale = 10 ** Math.max(2, 5 - Math.floor(Math.log10(value)));
  return Math.ceil(value * scale * (1 - 1e-13)) / scale;
}

/** Without the noise in the last digits. */
export function figure(value: number): number {
  return Number(value.toPrecision(12));
}

function subject({ what, retailer }: Pick<Change, 'what' | 'retailer'>): string {
  return `${what} ${retailer ?? ''}`;
}

function phrase({ what, retailer, from, to }: Change): string {
  const thing = {
    vehicles: 'the number of vehicles',
    'vehicle-capacity': "each vehicle's capacity",
    'retailer-capacity': `the capacity of ${retailer}`,
    'depot-stock': "the depot's opening stock",
  }[what];
  return `${thing} from ${figure(from)} to ${to}`;
}
