import type { Suite } from '../harness/session.js';
import { worst } from '../harness/statistics.js';
import { archettiNames, perishable } from '../instances.js';
import { gapsOf, RUN_HEADINGS, runRow } from './columns.js';

export const longHorizon: Suite = {
  title: 'Goods that age slowly, over 6 periods',
  needsData: true,
  async run(session) {
    session.note(
      'Archetti high-cost files; 3 vehicles, price 100, discount 1%; solved to a gap of 0.2% or for 10 s.',
    );
    const cases = [2, 5].flatMap((shelfLife) =>
      archettiNames([20, 25, 30], [2, 3]).map((name) => ({
        label: `${name} shelf life ${shelfLife}`,
        name,
        shelfLife,
      })),
    );
    const runs = await session.table(RUN_HEADINGS, cases, async ({ name, shelfLife }) => {
      const instance = await perishable(
        session.dataFolder,
        name,
        { vehicles: 3, discount: 0.01, shelfLife },
        6,
      );
      return runRow(await session.measure({ instance, options: { gap: 0.002, timeLimit: 10 } }));
    });
    session.atMost('largest proved gap within 10 s', gapsOf(runs), worst, 0.2, '%');
  },
};
