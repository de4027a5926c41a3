import type { Instance } from '../../src/solver/model/instance.js';
import { fixed } from '../harness/markdown.js';
import type { Suite } from '../harness/session.js';
import { worst } from '../harness/statistics.js';
import { classic, perishable, uncertain } from '../instances.js';
import { memoryOf } from './columns.js';

const CLASSIC = [
  'S_abs2n20_3_H3',
  'S_abs3n50_5_L3',
  'S_abs2n50_4_H6',
  'L_abs3n50_2_L',
  'L_abs2n100_3_H',
  'L_abs2n200_2_H',
  'L_abs3n200_5_L',
];

const CASES: { label: string; read(folder: string): Promise<Instance> }[] = [
  ...CLASSIC.map((label) => ({ label, read: (folder: string) => classic(folder, label) })),
  { label: 'abs2n50 deterministic', read: (folder) => perishable(folder, 'abs2n50') },
  { label: 'abs3n50 stochastic', read: (folder) => uncertain(folder, 'abs3n50', 'common') },
  {
    label: 'abs2n30 6 periods, 1% discount',
    read: (folder) => perishable(folder, 'abs2n30', { vehicles: 3, discount: 0.01, shelfLife: 5 }, 6),
  },
  {
    label: 'L_abs3n200_4_H perishable',
    read: async (folder) => ({
      ...(await classic(folder, 'L_abs3n200_4_H')),
      product: { name: 'Goods', price: 100, discount: 0.01, shelfLife: 5 },
    }),
  },
];

export const firstPlan: Suite = {
  title: 'The first plan',
  needsData: true,
  async run(session) {
    session.note('The time until the caller has a checked plan. The run is then stopped.');
    const runs = await session.table(
      ['Retailers', 'First plan s', 'Stop took s', 'Peak MB'],
      CASES,
      async ({ read }) => {
        const instance = await read(session.dataFolder);
        const run = await session.measure({ instance, options: { timeLimit: 60 }, stopAtFirstPlan: true });
        const size = instance.retailers.length;
        const stop = run.seconds - run.firstPlanSeconds;
        return {
          cells: [String(size), fixed(run.firstPlanSeconds), fixed(stop), fixed(run.megabytes, 0)],
          figures: { ...run, size, stop },
        };
      },
    );
    const small = runs.filter(({ size }) => size <= 50);
    const large = runs.filter(({ size }) => size > 50);
    session.atMost(
      'slowest, up to 50 retailers',
      small.map((run) => run.firstPlanSeconds),
      worst,
      1,
      's',
    );
    session.atMost(
      'slowest, up to 200 retailers',
      large.map((run) => run.firstPlanSeconds),
      worst,
      5,
      's',
    );
    session.atMost('peak memory, up to 200 retailers', memoryOf(large), worst, 1500, 'MB');
    session.atMost(
      'slowest stop',
      runs.map(({ stop }) => Math.abs(stop)),
      worst,
      1,
      's',
    );
  },
};
