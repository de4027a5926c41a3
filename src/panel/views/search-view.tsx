import { areaY, dot, gridY, lineY } from '@observablehq/plot';
import { curveStepAfter, extent, line, scaleLinear } from 'd3';
import type { JSX } from 'preact';
import { usePanel } from '../context.js';
import { duration, gapText, money, quantity } from '../numbers.js';
import type { TracePoint } from '../protocol.js';
import { axis, Chart, marginFor } from '../widgets/chart.js';
import { Legend } from '../widgets/legend.js';
import { Block, Facts } from '../widgets/parts.js';

const LINES = [
  { field: 'bound', label: 'Bound', colour: 'var(--series-1)', mark: 'dashed' },
  { field: 'objective', label: 'Best plan', colour: 'var(--series-0)', mark: 'line' },
] as const;

/** The trace, ending in the finished result. */
function useWholeTrace(trace: TracePoint[]): TracePoint[] {
  const { result } = usePanel().content;
  return result && trace.length > 0 && result.seconds > trace.at(-1)!.seconds ? [...trace, result] : trace;
}

/** A first bound or plan can be far off, and would flatten the rest; the range leaves out the first moments. */
function valueRange(trace: TracePoint[]): [number, number] {
  const values = (points: TracePoint[]): number[] =>
    points.flatMap(({ objective, bound }) => [objective, bound]).filter((value) => value !== null);
  const early = trace.at(-1)!.seconds / 20;
  const [low = 0, high = 0] = extent(
    values(trace.filter(({ seconds }, index) => seconds >= early || index >= trace.length - 3)),
  );
  const margin = (high - low) * 0.06 || Math.abs(high) * 0.01 || 1;
  return [low - margin, high + margin];
}

export function SearchView(props: { trace: TracePoint[] }): JSX.Element {
  const { result } = usePanel().content;
  const trace = useWholeTrace(props.trace);
  const last = trace.at(-1);
  if (!last) return <p class="empty">The search is starting.</p>;
  const domain = valueRange(trace);
  const steps = { x: 'seconds', curve: 'step-after', clip: true } as const;
  const title = ({ seconds, objective, bound }: TracePoint): string =>
    `${duration(seconds)}\nPlan ${money(objective)}\nBound ${money(bound)}`;
  return (
    <>
      <div class="toolbar summary">
        <Facts
          facts={[
            ['Best plan', money(last.objective)],
            ['Bound', money(last.bound)],
            ['Gap', gapText(last.gap)],
            ['Time', duration(last.seconds)],
            result?.search && ['First plan', duration(result.search.firstPlanSeconds)],
            result?.search && ['Nodes', quantity(result.search.nodes)],
            result && ['Method', result.method],
          ]}
        />
      </div>
      <Block
        title="Plan and bound"
        note="No plan can be better than the bound. Where the two meet, the plan is proved optimal."
      >
        <Chart
          label="The best plan and the bound over time"
          height={300}
          inputs={[props.trace, result]}
          options={(width) => ({
            marginLeft: marginFor(domain[1]),
            x: axis('Seconds', { labelAnchor: 'center', domain: [0, last.seconds || 1], ticks: width / 100 }),
            y: axis(null, { domain, ticks: 6 }),
            marks: [
              gridY({ ticks: 6 }),
              areaY(trace, { ...steps, y1: 'objective', y2: 'bound', fillOpacity: 0.06 }),
              LINES.map(({ field, colour, mark }) => [
                lineY(trace, {
                  ...steps,
                  y: field,
                  stroke: colour,
                  strokeWidth: 2,
                  strokeDasharray: mark === 'dashed' ? '6 4' : undefined,
                }),
                dot([last], { x: 'seconds', y: field, fill: colour, r: 4 }),
              ]),
              lineY(trace, { ...steps, y: 'objective', strokeOpacity: 0, title, tip: 'x' }),
            ],
          })}
        />
        <Legend items={LINES.toReversed()} />
      </Block>
    </>
  );
}

const SPARK = { width: 64, height: 24 };

/** The same two lines, small enough to stand beside the status. */
export function Sparkline(props: { trace: TracePoint[] }): JSX.Element | null {
  const trace = useWholeTrace(props.trace);
  if (trace.length < 3) return null;
  const x = scaleLinear([0, trace.at(-1)!.seconds], [0, SPARK.width]);
  const y = scaleLinear(valueRange(trace), [SPARK.height - 1, 1]).clamp(true);
  return (
    <svg class="sparkline" {...SPARK} role="img" aria-label="The plan and the bound converging">
      {LINES.map(({ field, colour }) => {
        const path = line<TracePoint>(
          (point) => x(point.seconds),
          (point) => y(point[field]!),
        )
          .curve(curveStepAfter)
          .digits(1);
        return (
          <path
            key={field}
            d={path(trace.filter((point) => point[field] !== null)) ?? ''}
            style={{ stroke: colour }}
          />
        );
      })}
    </svg>
  );
}
