import { money } from '../../src/cli/text/figures.js';
import { FORMS, INSTANCES, ROBUST_SCENARIOS } from './design.js';
import type { Findings, Solve, Solves, Trial, TrialRow } from './findings.js';
import { ABSENT, effort, share, table, thousands } from './markdown.js';
import { PRINTED_SOLVES, printedTrial } from './printed.js';

type Side = [label: string, pick: (solves: Solves) => Solve | undefined];

const methods = (model: 'deterministic' | 'stochastic'): Side[] => [
  ['Branch-and-cut', (solves) => solves[model]['branch-and-cut']],
  ['Benders', (solves) => solves[model].benders],
];

const SOLVE_TABLES: [title: string, sides: Side[]][] = [
  [
    'Table 4.1: without and with a discount',
    [
      ['No discount', (solves) => solves.undiscounted],
      ['20% discount', (solves) => solves.discounted],
    ],
  ],
  ['Table 4.7: the deterministic model by method', methods('deterministic')],
  ['Table 5.1: the stochastic model by method', methods('stochastic')],
];

/** Tables 4.1, 4.7 and 5.1, as Markdown blocks. */
export function solveTables({ solves }: Findings): string[] {
  return SOLVE_TABLES.flatMap(([title, sides]) => {
    const header = sides.flatMap(([label]) => [`${label}: profit`, 'printed', 'proof', 'printed']);
    const rows = solves.map((ours) => {
      const printed = PRINTED_SOLVES.find(({ instance }) => instance === ours.instance)!;
      const cells = sides.flatMap(([, pick]) => {
        const profit = pick(ours)?.objective ?? null;
        const profits = [profit === null ? ABSENT : money(profit), thousands(pick(printed)!.objective)];
        return [...profits, effort(pick(ours)), effort(pick(printed))];
      });
      return [ours.instance, ...cells];
    });
    return [`### ${title}`, table([['Instance', ...header], ...rows])];
  });
}

function rowOf(rows: TrialRow[], instance: string, scenarios: number): TrialRow | undefined {
  return rows.find((row) => row.instance === instance && row.scenarios === scenarios);
}

/** One line for each of Tables 7.1 to 7.20. */
export function meansTable({ solves, trials }: Findings): string[] {
  const most = ROBUST_SCENARIOS.at(-1)!;
  const header = ['Deterministic', 'printed', 'Stochastic', 'printed', 'Robust, published', 'printed'];
  const rows = solves.map(({ instance }) => {
    const row = rowOf(trials.published, instance, most);
    const means = [
      ...[row?.deterministic, printedTrial(instance, 'deterministic')],
      ...[row?.stochastic, printedTrial(instance, 'stochastic')],
      ...[row?.robust, printedTrial(instance, 'robust', most)],
      rowOf(trials.reweighted, instance, most)?.robust,
    ];
    return [instance, ...means.map((trial) => thousands(trial?.mean))];
  });
  return [
    `### Tables 7.1 to 7.20: mean test profit in thousands, with ${most} robust scenarios`,
    table([['Instance', ...header, 'Robust, reweighted'], ...rows]),
  ];
}

/** Tables 7.1 to 7.20 in full. The deterministic and stochastic plans, which the thesis repeats, come once. */
export function trialTables({ solves, trials }: Findings): string[] {
  const figures = (trial: Trial | undefined): string[] =>
    [trial?.objective, trial?.min, trial?.max, trial?.mean].map(thousands);
  const line = (plan: string, ours?: Trial, wins: (number | undefined)[] = [], printed?: Trial): string[] => [
    plan,
    effort(ours?.solve),
    ...figures(ours),
    ...[0, 1].map((k) => (wins[k] === undefined ? '' : share(wins[k]))),
    printed ? figures(printed).join(' / ') : '',
  ];
  const header = [
    'Plan',
    'Proof',
    'Objective',
    'Min',
    'Max',
    'Mean',
    'Beats deterministic',
    'Beaten by stochastic',
  ];
  return solves.flatMap(({ instance }) => {
    const any = FORMS.flatMap((form) => trials[form]).find((row) => row.instance === instance);
    const robust = FORMS.flatMap((form) =>
      ROBUST_SCENARIOS.map((scenarios) => {
        const row = rowOf(trials[form], instance, scenarios);
        const printed = form === 'published' ? printedTrial(instance, 'robust', scenarios) : undefined;
        return line(`${form}, ${scenarios} scenarios`, row?.robust, row?.wins?.slice(1), printed);
      }),
    );
    return [
      `### Table 7.${INSTANCES.indexOf(instance) + 1}: ${instance}, in thousands`,
      table([
        [...header, 'Printed objective / min / max / mean'],
        line('deterministic', any?.deterministic, [], printedTrial(instance, 'deterministic')),
        line('stochastic', any?.stochastic, any?.wins?.slice(0, 1), printedTrial(instance, 'stochastic')),
        ...robust,
      ]),
    ];
  });
}
