import type { Instance } from '../../src/solver/model/instance.js';
import { fixed } from '../harness/markdown.js';
import type { Suite } from '../harness/session.js';
import { classic } from '../instances.js';
import { RUN_HEADINGS, runRow } from './columns.js';

const SECONDS = 10;
const CASES = [
  { label: '200 retailers, 6 periods, 1000 scenarios', copies: 1, periods: 6, scenarios: 1000 },
  { label: '200 retailers, 365 periods', copies: 1, periods: 365, scenarios: 0 },
  { label: '3,000 retailers, 100 periods', copies: 15, periods: 100, scenarios: 0 },
];

/** Copies of one DIMACS file's retailers, scattered anew, with a fleet that holds 1.2 periods' demand. */
async function crowded(folder: string, { copies, periods, scenarios }: (typeof CASES)[number]) {
  const base = await classic(folder, 'L_abs3n200_4_H');
  const retailers = Array.from({ length: copies }, (_, copy) =>
    base.retailers.map((retailer, index) => ({
      ...retailer,
      name: `${retailer.name}-${copy}`,
      position: { x: (index * 137 + copy * 61) % 500, y: (index * index * 31 + copy * 89) % 499 },
      demand: Array<number>(periods).fill(retailer.demand[0]),
    })),
  ).flat();
  const vehicles = 5 * copies;
  const demand = retailers.reduce((sum, retailer) => sum + retailer.demand[0], 0);
  const instance: Instance = {
    ...base,
    periods,
    retailers,
    depot: { ...base.depot, supply: null },
    fleet: { ...base.fleet, vehicles, capacity: Math.round((1.2 * demand) / vehicles) },
    product: { name: 'Goods', price: 20, discount: 0.02, shelfLife: 2 },
    settings: {},
  };
  if (scenarios > 0)
    instance.scenarios = { kind: 'generated', count: scenarios, low: 0, high: 0.4, draw: 'common', seed: 1 };
  return instance;
}

export const fullVehicles: Suite = {
  title: 'Large instances with full vehicles',
  needsData: true,
  async run(session) {
    session.note(`Solved for ${SECONDS} s. Pricing a plan takes longest when its vehicles are full.`);
    await session.table([...RUN_HEADINGS, 'First plan s'], CASES, async (size) => {
      const instance = await crowded(session.dataFolder, size);
      const run = await session.measure({ instance, options: { timeLimit: SECONDS } });
      return runRow(run, fixed(run.firstPlanSeconds));
    });
  },
};
