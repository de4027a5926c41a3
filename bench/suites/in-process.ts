// These suites run in the benchmark's own process, and are loaded only when they are due.
import { fixed } from '../harness/markdown.js';
import type { Suite } from '../harness/session.js';
import { worst } from '../harness/statistics.js';

const SOAK_SOLVES = 5000;

export const editor: Suite = {
  title: 'Checking and completion in the editor',
  needsData: false,
  async run(session) {
    const { measureEditor } = await import('../editor.js');
    const cases = [200, 500, 1000, 2000].map((size) => ({ label: `${size} retailers`, size }));
    const runs = await session.table(['Check ms', 'Completion ms'], cases, async ({ size }) => {
      const [{ checkMs, completionMs }] = await measureEditor([size]);
      return { cells: [fixed(checkMs, 0), fixed(completionMs, 0)], figures: { checkMs, completionMs } };
    });
    for (const [what, figure] of [
      ['checking', 'checkMs'],
      ['completion', 'completionMs'],
    ] as const) {
      const at = (size: number): number[] =>
        runs.filter((run) => run.size === size).map((run) => run[figure]);
      session.atMost(`${what} at 200 retailers`, at(200), worst, 100, 'ms');
      // Linear growth from the aim at 200 retailers.
      session.atMost(`${what} at 2000 retailers`, at(2000), worst, 1000, 'ms');
    }
  },
};

export const soak: Suite = {
  title: 'Many solves in one process',
  needsData: false,
  onRequest: true,
  async run(session) {
    const count = session.options.limit ?? SOAK_SOLVES;
    console.log();
    const flat = await (await import('../soak.js')).soak(count);
    session.aim(`memory over ${count} solves`, 'flat', flat ? 'flat' : 'grows', flat);
    session.check('soak', flat ? undefined : 'memory grows');
  },
};
