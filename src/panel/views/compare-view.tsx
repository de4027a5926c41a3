import type { JSX } from 'preact';
import {
  COMPARED_MODELS,
  type ComparedModel,
  type Comparison,
  type Estimate,
  type Trial,
} from '../../solver/model/comparison.js';
import { counted, duration, gapText, money, quantity, signedMoney } from '../numbers.js';
import { routesOf } from '../plan/shown-plan.js';
import { Block, Metered } from '../widgets/parts.js';
import { Table, textColumn } from '../widgets/table.js';
import { capitalised, RIVALS, winName } from '../words.js';
import { Distributions, modelColour } from './distributions.js';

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
  const contenders = COMPARED_MODELS.flatMap((model) => (models[model] ? [{ ...models[model], model }] : []));
  return (
    <>
      {stopped && <p class="notice">The comparison was stopped before its end.</p>}
      {notes.length > 0 && <p class="notice">{notes.join('\n')}</p>}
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
            note={`Each model's routes, tried on the same ${counted(testScenarios, 'scenario')}.`}
          >
            <Distributions binEdges={comparison.binEdges} contenders={contenders} />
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
              <Table<string>
                label="Wins"
                isPlain
                rows={RIVALS.flatMap((pair) => [pair, pair.split('>').reverse().join('>')]).filter(
                  (pair) => pair in wins,
                )}
                columns={[
                  textColumn('Routes', winName),
                  {
                    title: 'Share',
                    cell: (pair) => (
                      <Metered share={wins[pair]} colour={modelColour(pair.split('>')[0] as ComparedModel)} />
                    ),
                  },
                ]}
              />
            </Block>
          </div>
        </>
      )}
    </>
  );
}
