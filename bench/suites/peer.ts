import { dirname, join, resolve } from 'node:path';
import { peerFile, runPeer } from '../harness/hgs-irp.js';
import { fixed } from '../harness/markdown.js';
import type { Suite } from '../harness/session.js';
import { classic, labelled } from '../instances.js';
import { LARGE_SAMPLE, LONG_SAMPLE, SHORT_SAMPLE, solveClassic } from './classic.js';

const TIMES = [10, 60];
const SAMPLE = [SHORT_SAMPLE[3], SHORT_SAMPLE[9], LONG_SAMPLE[5], ...LARGE_SAMPLE.slice(0, 2)];
const FULL_SAMPLE = [...SHORT_SAMPLE, ...LONG_SAMPLE, ...LARGE_SAMPLE];

export const peer: Suite = {
  title: 'Beside HGS-IRP at the same wall time',
  needsData: true,
  async run(session) {
    const { options, dataFolder } = session;
    if (!options.peer) return session.note('Skipped: give the path of the HGS-IRP program with --peer.');
    const program = resolve(options.peer);
    const peerData = options.peerData ?? join(dirname(program), 'Data');
    session.note(
      'The two never run at the same time. HGS-IRP has one thread, and prints no plan until its first population ' +
        'stands; one run gives its figures at both times. We run once for each time limit. Costs leave out period 0.',
    );
    const headings = [
      ...TIMES.flatMap((time) => [`Ours, ${time} s`, `Peer, ${time} s`]),
      'Our bound',
      'Record',
      'Check',
    ];
    const runs = await session.table(
      headings,
      labelled(options.full ? FULL_SAMPLE : SAMPLE),
      async ({ label }) => {
        const instance = await classic(dataFolder, label);
        const file = await peerFile(peerData, instance);
        const sightings = await runPeer(
          program,
          file,
          instance.fleet.vehicles,
          session.seconds(Math.max(...TIMES)),
        );
        const pairs = [];
        for (const time of TIMES) {
          const seen = sightings.filter(({ seconds }) => seconds <= time).map(({ cost }) => cost);
          pairs.push({ ours: await solveClassic(session, label, time), theirs: Math.min(...seen) });
        }
        const { bound, record } = pairs.at(-1)!.ours;
        const costs = [...pairs.flatMap(({ ours, theirs }) => [ours.objective, theirs]), bound, record];
        const check = pairs.find(({ ours }) => ours.check !== 'ok')?.ours.check ?? 'ok';
        const level = pairs.map(
          ({ ours, theirs }) => ours.objective !== null && ours.objective <= theirs + 0.01,
        );
        const silent = pairs.map(({ theirs }) => theirs === Infinity);
        return {
          cells: [...costs.map((cost) => fixed(cost)), check],
          figures: { level, silent, bounded: bound !== null },
        };
      },
    );
    if (runs.length === 0) return;
    TIMES.forEach((time, k) => {
      const count = runs.filter(({ level }) => level[k]).length;
      const unseen = runs.filter(({ silent }) => silent[k]).length;
      const remark = unseen > 0 ? ` (the peer had printed no plan on ${unseen})` : '';
      session.aim(
        `cheaper or equal in ${time} s`,
        'most',
        `${count} of ${runs.length}${remark}`,
        2 * count > runs.length,
      );
    });
    session.all(
      'with a bound',
      runs.map(({ bounded }) => bounded),
    );
  },
};
