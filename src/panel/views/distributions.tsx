import { areaY, dot, gridY, lineY, ruleY, text, tickX, type PlotOptions } from '@observablehq/plot';
import type { JSX } from 'preact';
import { COMPARED_MODELS, type ComparedModel, type Trial } from '../../solver/model/comparison.js';
import { seriesColour } from '../colours.js';
import { finePercent, money } from '../numbers.js';
import { axis, Chart } from '../widgets/chart.js';
import { Legend } from '../widgets/legend.js';
import { capitalised } from '../words.js';

type Contender = Trial & { model: ComparedModel };

/** Equal routes give equal curves, and the dashes keep each one in sight. */
const LINES = {
  deterministic: { mark: 'line', dashes: undefined },
  stochastic: { mark: 'dashed', dashes: '7 4' },
  robust: { mark: 'dotted', dashes: '2 3' },
} as const;

export function modelColour(model: ComparedModel): string {
  return seriesColour(COMPARED_MODELS.indexOf(model));
}

/** The histograms laid over each other, and below them each model's range on the same axis. */
export function Distributions({
  binEdges,
  contenders,
}: {
  binEdges: number[];
  contenders: Contender[];
}): JSX.Element {
  const frame = (width: number, label: string | null): PlotOptions => ({
    marginLeft: 40,
    marginRight: 24,
    x: axis(label, {
      domain: [binEdges[0], binEdges.at(-1)],
      ticks: width / 110,
      inset: 4,
      labelAnchor: 'center',
    }),
  });
  const colour = ({ model }: Contender): string => modelColour(model);
  const title = ({ model, mean }: Contender): string => `${capitalised(model)}, mean ${money(mean)}`;
  return (
    <>
      <Legend
        items={contenders.map(({ model }) => ({
          label: capitalised(model),
          colour: modelColour(model),
          mark: LINES[model].mark,
        }))}
      />
      <Chart
        label="The profit distribution of each model's routes"
        height={220}
        inputs={[binEdges]}
        options={(width) => ({
          ...frame(width, null),
          marginBottom: 22,
          y: axis('Probability', { tickFormat: finePercent, ticks: 5, insetTop: 6 }),
          marks: [
            gridY({ ticks: 5 }),
            contenders.map(({ histogram, model }) => {
              const steps = {
                x: [binEdges[0], ...binEdges],
                y: [0, ...histogram, 0],
                curve: 'step-after' as const,
              };
              return [
                areaY(steps.x, { ...steps, fill: modelColour(model), fillOpacity: 0.09 }),
                lineY(steps.x, {
                  ...steps,
                  stroke: modelColour(model),
                  strokeWidth: 2,
                  strokeDasharray: LINES[model].dashes,
                }),
              ];
            }),
            ruleY([0], { stroke: 'var(--faint)' }),
          ],
        })}
      />
      <Chart
        label="The range of profit of each model's routes"
        height={46 + 32 * contenders.length}
        inputs={[binEdges]}
        options={(width) => ({
          ...frame(width, 'Profit'),
          marginTop: 10,
          y: { axis: null, type: 'band', domain: contenders.map(({ model }) => model) },
          marks: [
            ruleY(contenders, { y: 'model', x1: 'min', x2: 'max', stroke: colour, strokeWidth: 2.5 }),
            tickX(contenders, {
              y: 'model',
              x: 'worstFivePercent',
              stroke: colour,
              strokeWidth: 2.5,
              inset: 7,
            }),
            dot(contenders, { y: 'model', x: 'mean', r: 5.5, fill: colour, stroke: 'var(--background)' }),
            text(contenders, { y: 'model', x: 'mean', text: title, dy: -13 }),
          ],
        })}
      />
      <p class="muted">
        Each line runs from the lowest profit to the highest. The tick is the mean of the worst 5%.
      </p>
    </>
  );
}
