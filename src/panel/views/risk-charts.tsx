import { dot, gridY, lineY, rectY, ruleX, ruleY, text, type Markish } from '@observablehq/plot';
import { bin, max, sum } from 'd3';
import type { JSX } from 'preact';
import { seriesColour } from '../colours.js';
import { finePercent, money, plain } from '../numbers.js';
import { axis, Chart, fittingTicks } from '../widgets/chart.js';
import { Legend, type LegendItem } from '../widgets/legend.js';

export interface RankedScenario {
  index: number;
  name: string;
  profit: number;
  probability: number;
  weight?: number;
}

/** Up to this many, each scenario is drawn by itself. */
const FEW = 12;

interface ProfitChartProps {
  /** From the worst to the best. */
  scenarios: RankedScenario[];
  expected: number;
  chosen?: number;
}

export function ProfitChart({ scenarios, expected, chosen }: ProfitChartProps): JSX.Element {
  const marked = scenarios.find(({ index }) => index === chosen);
  const key: LegendItem[] = [
    { label: `Expected, ${money(expected)}`, colour: 'var(--text)', mark: 'dashed' },
  ];
  if (marked)
    key.push({ label: `${marked.name}, ${money(marked.profit)}`, colour: 'var(--series-1)', mark: 'line' });
  return (
    <>
      <Chart
        label="The probability of each profit"
        height={240}
        inputs={[scenarios, chosen]}
        options={(width) => ({
          marginRight: 28,
          x: axis('Profit', {
            labelAnchor: 'center',
            ticks: width / 110,
            inset: scenarios.length <= FEW ? 36 : 0,
          }),
          y: axis('Probability', { tickFormat: finePercent, ticks: 5, insetTop: 14 }),
          marks: [
            gridY({ ticks: 5 }),
            scenarios.length <= FEW ? stems(scenarios, marked) : histogram(scenarios, width),
            ruleY([0], { stroke: 'var(--faint)' }),
            ruleX([expected], { strokeDasharray: '5 4', strokeWidth: 1.5 }),
            marked && scenarios.length > FEW
              ? ruleX([marked.profit], { stroke: 'var(--series-1)', strokeWidth: 2.5 })
              : null,
          ],
        })}
      />
      <Legend items={key} />
    </>
  );
}

function stems(scenarios: RankedScenario[], marked?: RankedScenario): Markish {
  const colour = (scenario: RankedScenario): string => seriesColour(Number(scenario === marked));
  const at = { x: 'profit', y: 'probability' };
  const title = ({ name, profit, probability }: RankedScenario): string =>
    `${name}: ${money(profit)}, ${finePercent(probability)}`;
  return [
    ruleX(scenarios, { ...at, stroke: colour, strokeWidth: 3 }),
    dot(scenarios, { ...at, r: 5, fill: colour, title, tip: true }),
    text(scenarios.length <= 5 ? scenarios : [], {
      ...at,
      text: 'name',
      dy: -14,
      lineWidth: 10,
      textOverflow: 'ellipsis',
    }),
  ];
}

function histogram(scenarios: RankedScenario[], width: number): Markish {
  const bins = bin<RankedScenario, number>()
    .value(({ profit }) => profit)
    .thresholds(Math.min(width / 22, 1.5 * Math.sqrt(scenarios.length)))(scenarios)
    .map((group) => ({
      from: group.x0!,
      to: group.x1! > group.x0! ? group.x1! : group.x0! + 1,
      share: sum(group, (one) => one.probability),
    }));
  return rectY(bins, {
    x1: 'from',
    x2: 'to',
    y: 'share',
    inset: 0.5,
    fill: 'var(--series-0)',
    fillOpacity: 0.8,
    title: ({ from, to, share }) => `${plain(from)} to ${plain(to)}: ${finePercent(share)}`,
    tip: true,
  });
}

/** Weights are drawn as steps, so a run of equal ones needs only its ends. */
export function WeightChart({ scenarios }: { scenarios: RankedScenario[] }): JSX.Element {
  const runs: (RankedScenario & { first: number; last: number })[] = [];
  scenarios.forEach((scenario, index) => {
    const run = runs.at(-1);
    const isSame = run?.weight === scenario.weight && run?.probability === scenario.probability;
    if (run && isSame && scenarios.length > FEW) run.last = index + 1;
    else runs.push({ ...scenario, first: index + 1, last: index + 1 });
  });
  const isFew = scenarios.length <= FEW;
  const side = isFew ? 0.3 : 0.5;
  const level = runs.flatMap((run, z) =>
    [run.first - 0.4, run.last + 0.4].map((x) => ({ x, y: run.probability, z })),
  );
  return (
    <>
      <Chart
        label="Each scenario's worst-case weight beside its probability"
        height={240}
        inputs={[scenarios]}
        options={(width) => ({
          x: axis('Scenarios, from the worst to the best', {
            domain: [0.5, scenarios.length + 0.5],
            inset: 4,
            labelAnchor: 'center',
            ticks: isFew
              ? fittingTicks(
                  runs.map(({ first }) => first),
                  width,
                  70,
                )
              : width / 90,
            tickFormat: (rank: number) => (isFew ? scenarios[rank - 1].name.slice(0, 14) : plain(rank)),
          }),
          y: axis('Weight', {
            tickFormat: finePercent,
            ticks: 5,
            domain: [0, 1.08 * max(runs, (run) => Math.max(run.weight!, run.probability))!],
          }),
          marks: [
            gridY({ ticks: 5 }),
            rectY(runs, {
              x1: ({ first }) => first - side,
              x2: ({ last }) => last + side,
              y: 'weight',
              fill: 'var(--series-2)',
              stroke: 'var(--series-2)',
              title: ({ name, first, last, weight }) =>
                `${first === last ? name : `Ranks ${first} to ${last}, each`}: ${finePercent(weight)}`,
              tip: true,
            }),
            lineY(level, { x: 'x', y: 'y', z: 'z', strokeWidth: 2 }),
            ruleY([0], { stroke: 'var(--faint)' }),
          ],
        })}
      />
      <Legend
        items={[
          { label: 'Worst-case weight', colour: 'var(--series-2)' },
          { label: 'Probability', colour: 'var(--text)', mark: 'line' },
        ]}
      />
    </>
  );
}
