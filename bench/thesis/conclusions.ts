import { mean, median, min, sum } from 'simple-statistics';
import { SIZES, sizeOf } from './design.js';
import { SAME_PROFIT, type Findings, type Solve, type Solves, type TrialRow } from './findings.js';
import { ABSENT, seconds, share, table } from './markdown.js';
import { PRINTED_P, PRINTED_ROUNDING, PRINTED_SOLVES, PRINTED_TRIALS } from './printed.js';
import { regressRobustMeans } from './regression.js';

/** A figure that bears on a conclusion, numbered as in docs/thesis.md. `printed` quotes the thesis' own words. */
type Measure<Row> = [conclusion: number, label: string, figure: (rows: Row[]) => string, printed?: string];

/** Counts the rows that pass, among those that the test can judge. */
function tally<Row>(test: (row: Row) => boolean | undefined): (rows: Row[]) => string {
  return (rows) => {
    const judged = rows.map(test).filter((passed) => passed !== undefined);
    return judged.length === 0 ? ABSENT : `${judged.filter(Boolean).length} of ${judged.length}`;
  };
}

function above(one: number | null | undefined, other: number | null | undefined): boolean | undefined {
  return typeof one === 'number' && typeof other === 'number' ? one > other + SAME_PROFIT : undefined;
}

function proofs<Row>(pick: (row: Row) => Solve | undefined): (rows: Row[]) => string {
  return (rows) => {
    const solves = rows.flatMap((row) => pick(row) ?? []);
    if (solves.length === 0) return ABSENT;
    const times = solves.map((solve) => solve.seconds);
    return `${tally<Solve>(({ proved }) => proved)(solves)}; ${seconds(median(times))} s; ${seconds(sum(times))} s`;
  };
}

/** Proved sooner, or left with the smaller gap when neither was proved. */
function better(one: Solve | undefined, other: Solve | undefined): boolean | undefined {
  if (!one || !other) return undefined;
  if (one.proved || other.proved) return one.proved && (!other.proved || one.seconds < other.seconds);
  const gap = ({ bound, objective }: Solve): number => (bound ?? Infinity) - (objective ?? -Infinity);
  return gap(one) < gap(other);
}

const PROOFS = 'proved; median time; total time';

const byMethod = (number: number, model: 'deterministic' | 'stochastic'): Measure<Solves>[] => [
  [number, `Branch-and-cut, ${model}: ${PROOFS}`, proofs((row) => row[model]['branch-and-cut'])],
  [number, `Benders, ${model}: ${PROOFS}`, proofs((row) => row[model].benders)],
  [
    number,
    'Branch-and-cut does better',
    tally((row) => better(row[model]['branch-and-cut'], row[model].benders)),
  ],
];

const SOLVE_MEASURES: Measure<Solves>[] = [
  [1, `No discount: ${PROOFS}`, proofs((row) => row.undiscounted)],
  [1, `20% discount: ${PROOFS}`, proofs((row) => row.discounted)],
  [
    2,
    'More profit without the discount',
    tally((row) => above(row.undiscounted?.objective, row.discounted?.objective)),
  ],
  [3, 'More stops with the discount', tally((row) => above(row.discounted?.stops, row.undiscounted?.stops))],
  [3, 'Fewer stops with the discount', tally((row) => above(row.undiscounted?.stops, row.discounted?.stops))],
  ...byMethod(4, 'deterministic'),
  ...byMethod(5, 'stochastic'),
];

const wins = (pair: number, rows: TrialRow[]): number[] => rows.flatMap((row) => row.wins?.[pair] ?? []);
const meanAndLeast = (shares: number[]): string => `${share(mean(shares))}; ${share(min(shares))}`;
const range = ({ min: least, max }: TrialRow['robust']): number | null =>
  least === null ? null : max - least;

function winsBySize(rows: TrialRow[]): string {
  const shares = SIZES.map((size) =>
    wins(
      2,
      rows.filter(({ instance }) => sizeOf(instance) === size),
    ),
  );
  return shares.map((each) => (each.length === 0 ? ABSENT : share(mean(each)))).join(', ');
}

function fitText(rows: TrialRow[]): string {
  const fit = regressRobustMeans(rows);
  return fit ? `${(fit.slope * 1000).toFixed(3)}%; ${fit.rSquared.toFixed(3)}; ${fit.points.length}` : ABSENT;
}

const pText = (rows: TrialRow[]): string => regressRobustMeans(rows)?.p.toExponential(3) ?? ABSENT;

const TRIAL_MEASURES: Measure<TrialRow>[] = [
  [6, `Robust solves: ${PROOFS}`, proofs((row) => row.robust.solve)],
  [
    6,
    'Robust solve does better than stochastic',
    tally((row) => better(row.robust.solve, row.stochastic.solve)),
  ],
  [7, 'Robust min above stochastic min', tally((row) => above(row.robust.min, row.stochastic.min))],
  [7, 'Robust min below stochastic min', tally((row) => above(row.stochastic.min, row.robust.min))],
  [8, 'Robust max below stochastic max', tally((row) => above(row.stochastic.max, row.robust.max))],
  [8, 'Robust range narrower', tally((row) => above(range(row.stochastic), range(row.robust)))],
  [
    9,
    'Stochastic mean above deterministic',
    tally((row) => above(row.stochastic.mean, row.deterministic.mean)),
  ],
  [9, 'Robust mean above deterministic', tally((row) => above(row.robust.mean, row.deterministic.mean))],
  [9, 'Robust mean below stochastic', tally((row) => above(row.stochastic.mean, row.robust.mean))],
  [9, 'Robust mean above stochastic', tally((row) => above(row.robust.mean, row.stochastic.mean))],
  [
    10,
    'Stochastic beats deterministic: mean; least',
    (rows) => meanAndLeast(wins(0, rows)),
    'almost 95%; 87%',
  ],
  [10, 'Robust beats deterministic: mean; least', (rows) => meanAndLeast(wins(1, rows)), 'close to 95%'],
  [
    11,
    `Stochastic beats robust at ${SIZES.join(', ')} retailers`,
    winsBySize,
    'abs1: 100% at 5, about 80% at 20',
  ],
  [12, 'Gain for 10 more scenarios; R²; points', fitText],
  [12, 'p-value', pText, `${PRINTED_P.toExponential(3)} (legible rows: ${pText(PRINTED_TRIALS)})`],
];

/** Whether Table 4.1 comes out: each optimum must lie between the printed plan and the printed bound. */
function agreement(solves: Solves[]): string {
  const pairs = solves.flatMap((ours) => {
    const printed = PRINTED_SOLVES.find(({ instance }) => instance === ours.instance)!;
    return (['undiscounted', 'discounted'] as const).flatMap((run) =>
      ours[run]?.proved ? { optimum: ours[run].objective!, printed: printed[run]! } : [],
    );
  });
  const beats = pairs.filter(({ optimum, printed }) => optimum > printed.objective! + PRINTED_ROUNDING);
  const within = pairs.filter(
    ({ optimum, printed }) =>
      optimum >= printed.objective! - PRINTED_ROUNDING && optimum <= printed.bound! + PRINTED_ROUNDING,
  );
  return (
    `Of ${pairs.length} proved optima in Table 4.1, ${within.length} lie between the printed plan and the printed ` +
    `bound, and ${beats.length} are above the printed plan by more than its rounding.`
  );
}

/** The figures that decide the thesis' conclusions, as Markdown blocks. */
export function conclusionTables({ solves, trials }: Findings): string[] {
  const among = <Row extends { instance: string }>(rows: Row[]): Row[] =>
    rows.filter((row) => solves.some(({ instance }) => instance === row.instance));
  const cells = <Row>(
    [number, label, figure, quote]: Measure<Row>,
    printed: Row[],
    ...ours: Row[][]
  ): string[] => [
    String(number),
    label,
    quote ?? figure(printed),
    ...ours.map((rows) => (rows.length === 0 ? ABSENT : figure(rows))),
  ];
  const { published, reweighted } = trials;
  return [
    '### The figures behind each conclusion',
    agreement(solves),
    table(
      [
        ['No.', 'Figure', 'Printed', 'Ours'],
        ...SOLVE_MEASURES.map((each) => cells(each, among(PRINTED_SOLVES), solves)),
      ],
      2,
    ),
    table(
      [
        ['No.', 'Figure', 'Printed', 'Ours, published', 'Ours, reweighted'],
        ...TRIAL_MEASURES.map((each) => cells(each, among(PRINTED_TRIALS), published, reweighted)),
      ],
      2,
    ),
  ];
}
