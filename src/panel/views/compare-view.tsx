import { areaY, gridY, lineY, ruleY, dot } from '@observablehq/plot';
import type { JSX } from 'preact';
import {
  COMPARED_MODELS,
  type ComparedModel,
  type Comparison,
  type Estimate,
  type Trial,
} from '../../solver/model/comparison.js';
import { seriesColour } from '../colours.js';
import { counted, duration, finePercent, gapText, money, quantity, signedMoney } from '../numbers.js';
import { routesOf } from '../plan/shown-plan.js';
import { axis, Chart } from '../widgets/chart.js';
import { Legend } from '../widgets/legend.js';
import { Block, Metered } from '../widgets/parts.js';
import { Table, textColumn } from '../widgets/table.js';
import { capitalised } from '../words.js';

interface Contender extends Trial {
  model: ComparedModel;
  colour: string;
  mark: (typeof MARKS)[number];
}

/** Equal routes give equal curves, and the dashes keep each one in sight. */
const MARKS = ['line', 'dashed', 'dotted'] as const;
const DASHES = { line: undefined, dashed: '7 4', dotted: '2 3' };

const between = ({ interval: [low, high] }: Estimate, format = money): string =>
  `${format(low)} to ${format(high)}`;

type Measure = [name: string, read: (trial: Trial) => string];

const MEASURES: Measure[] = [
  ['Mean', (trial) => money(trial.mean)],
  ['95% interval', ({ interval: [low, high] }) => `± ${money((high - low) / 2)}`],
  ['Minimum', (trial) => money(trial.min)],
  ['Mean of the worst 5%', (trial) => money(trial.worstFivePercent)],
  ['Maximum', (trial) => money(trial.max)],
  ['Own objective', (trial) => money(trial.objective)],
  ['Gap', (trial) => gapText(trial.result.gap)],
  ['Routes', (trial) => quantity(routesOf(trial.result).length)],
  ['Time to solve', (trial) => duration(trial.result.seconds)],
];

export function CompareView({ comparison }: { comparison: Comparison }): JSX.Element {
  const { models, gains, wins, notes, testScenarios, stopped } = comparison;
  const contenders = COMPARED_MODELS.flatMap((model, index): Contender[] =>
    models[model] ? [{ ...models[model], model, colour: seriesColour(index), mark: MARKS[index] }] : [],
  );
  return (
    <>
      {[...(stopped ? ['The comparison was stopped before its end.'] : []), ...notes].map((note) => (
        <p key={note} class="notice">
          {note}
        </p>
      ))}
      <div class="gains">
        {Object.entries(gains).map(([model, gain]) => (
          <section key={model} class="card">
            <p class="muted">{capitalised(model)} routes against deterministic</p>
            <strong data-gain={model}>{signedMoney(gain.mean)}</strong>
            <p class="muted">
              on average
              {gain.interval[1] > gain.interval[0] && `; 95% interval ${between(gain, signedMoney)}`}
            </p>
          </section>
        ))}
      </div>
      {contenders.length > 0 && (
        <>
          <Block
            title="Profit on the test scenarios"
            note={`Each model's routes, tried on the same ${counted(testScenarios, 'scenario')}. Dots mark the means.`}
          >
            <Distributions comparison={comparison} contenders={contenders} />
            <Legend
              items={contenders.map(({ model, colour, mark }) => ({
                label: capitalised(model),
                colour,
                mark,
              }))}
            />
          </Block>
          <div class="pair">
            <Block title="Profit by model">
              <Table<Measure>
                label="Comparison"
                isPlain
                rows={MEASURES}
                columns={[
                  textColumn('Figure', ([name]) => name),
                  ...contenders.map((trial) => ({
                    title: capitalised(trial.model),
                    cell: ([, read]: Measure) => read(trial),
                  })),
                ]}
              />
            </Block>
            <Block title="Wins" note="The share of the test scenarios with a strictly higher profit.">
              <Table<[string, number]>
                label="Wins"
                isPlain
                rows={Object.entries(wins)}
                columns={[
                  textColumn('Routes', ([pair]) => capitalised(pair.replace('>', ' beat '))),
                  { title: 'Share', cell: ([, share]) => <Metered share={share} colour="var(--series-0)" /> },
                ]}
              />
            </Block>
          </div>
        </>
      )}
    </>
  );
}

function Distributions({
  comparison,
  contenders,
}: {
  comparison: Comparison;
  contenders: Contender[];
}): JSX.Element {
  const { binEdges } = comparison;
  return (
    <Chart
      label="The profit distribution of each model's routes"
      height={280}
      inputs={[comparison]}
      options={(width) => ({
        marginRight: 28,
        x: axis('Profit', { ticks: width / 110, inset: 4 }),
        y: axis('Probability', { tickFormat: finePercent, ticks: 5, insetTop: 6 }),
        marks: [
          gridY({ ticks: 5 }),
          contenders.map(({ histogram, colour, mark }) => {
            const steps = {
              x: [binEdges[0], ...binEdges],
              y: [0, ...histogram, 0],
              curve: 'step-after' as const,
            };
            return [
              areaY(steps.x, { ...steps, fill: colour, fillOpacity: 0.13 }),
              lineY(steps.x, { ...steps, stroke: colour, strokeWidth: 2, strokeDasharray: DASHES[mark] }),
            ];
          }),
          ruleY([0], { stroke: 'var(--faint)' }),
          dot(contenders, {
            x: 'mean',
            y: () => 0,
            r: 5.5,
            fill: 'colour',
            stroke: 'var(--background)',
            title: ({ model, mean }) => `${capitalised(model)}: ${money(mean)}`,
            tip: true,
          }),
        ],
      })}
    />
  );
}
