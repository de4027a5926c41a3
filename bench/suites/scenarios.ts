import { fixed } from '../harness/markdown.js';
import type { Suite } from '../harness/session.js';
import { worst } from '../harness/statistics.js';
import { archettiNames, uncertain } from '../instances.js';
import { RUN_HEADINGS, runRow, secondsOf } from './columns.js';

function withEachDraw(names: string[]): { label: string; name: string; draw: 'common' | 'independent' }[] {
  return (['common', 'independent'] as const).flatMap((draw) =>
    names.map((name) => ({ label: `${name} ${draw}`, name, draw })),
  );
}

export const pricing: Suite = {
  title: 'Pricing a plan on 10,000 scenarios',
  needsData: true,
  async run(session) {
    session.note('`evaluate` on the stochastic routes of each instance with 20 retailers.');
    const runs = await session.table(
      RUN_HEADINGS,
      withEachDraw(archettiNames([20])),
      async ({ name, draw }) => {
        const options = { timeLimit: 60 };
        const { periods } = await session.measure({
          instance: await uncertain(session.dataFolder, name, 'even'),
          options,
        });
        const instance = await uncertain(session.dataFolder, name, draw, 10_000);
        return runRow(await session.measure({ instance, options, plan: { periods } }));
      },
    );
    session.atMost('slowest plan', secondsOf(runs), worst, 3, 's');
  },
};

export const scaling: Suite = {
  title: 'Ten times the scenarios',
  needsData: true,
  async run(session) {
    session.note('1000 scenarios beside 10,000; common draws to a gap of 0.01%, independent ones to 0.05%.');
    const headings = ['1000: s', '10,000: s', 'Time ratio', '1000: MB', '10,000: MB', 'Memory ratio'];
    const runs = await session.table(
      headings,
      withEachDraw(archettiNames([10, 20], [2])),
      async ({ name, draw }) => {
        const options = { gap: draw === 'common' ? 0.0001 : 0.0005, timeLimit: 60 };
        const few = await session.measure({
          instance: await uncertain(session.dataFolder, name, draw),
          options,
        });
        const many = await session.measure({
          instance: await uncertain(session.dataFolder, name, draw, 10_000),
          options,
        });
        // A run that met its time limit would understate the ratio.
        const time = many.status === 'optimal' ? many.seconds / few.seconds : Infinity;
        const memory = many.megabytes / few.megabytes;
        const times = [few.seconds, many.seconds, time].map((value) => fixed(value));
        return {
          cells: [...times, fixed(few.megabytes, 0), fixed(many.megabytes, 0), fixed(memory)],
          figures: { time, memory },
        };
      },
    );
    session.atMost(
      'largest growth in time',
      runs.map(({ time }) => time),
      worst,
      10,
      '×',
    );
    session.atMost(
      'largest growth in memory',
      runs.map(({ memory }) => memory),
      worst,
      10,
      '×',
    );
  },
};
