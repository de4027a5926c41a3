import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { importBenchmark } from '../../src/formats/benchmark-text.js';
import { readTextFile } from '../../src/formats/text-file.js';
import type { Result } from '../../src/solver/model/result.js';
import { fixed } from '../harness/markdown.js';
import type { Suite } from '../harness/session.js';
import { worst } from '../harness/statistics.js';
import { archettiPath, PERISHABLE, THESIS_NAMES } from '../instances.js';
import { profitFault } from '../references.js';
import { optimumCases } from './deterministic.js';

export const command: Suite = {
  title: 'The whole `pirp solve` command',
  needsData: true,
  async run(session) {
    session.note("The thesis' 20 instances, from the start of Node to its exit, with parsing and output.");
    const program = join(process.env.PIRP_RUNTIME_DIR ?? 'dist', 'cli.cjs');
    const cases = optimumCases(0.2).filter(({ instance }) => THESIS_NAMES.includes(instance));
    const runs = await session.table(
      ['Status', 'Seconds', 'Check'],
      cases,
      async ({ label, instance, optimum }) => {
        const path = archettiPath(session.dataFolder, instance);
        const input = importBenchmark(await readTextFile(path), path, PERISHABLE);
        const flags = ['--json', '--time-limit', String(session.seconds(60))];
        const started = performance.now();
        const { stdout, stderr } = spawnSync(process.execPath, [program, 'solve', '-', ...flags], {
          input,
          encoding: 'utf8',
        });
        const seconds = (performance.now() - started) / 1000;
        if (!stdout) throw new Error(stderr.trim());
        const result = JSON.parse(stdout) as Result;
        return {
          cells: [result.status, fixed(seconds), session.check(label, profitFault(result, optimum))],
          figures: { seconds },
        };
      },
    );
    session.atMost(
      "slowest of the thesis' 20",
      runs.map(({ seconds }) => seconds),
      worst,
      1,
      's',
    );
  },
};
