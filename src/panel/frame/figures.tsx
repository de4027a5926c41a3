import { sum } from 'd3';
import type { ComponentChildren, JSX } from 'preact';
import { usePanel } from '../context.js';
import { counted, duration, gapText, money, NOISE, percent, quantity } from '../numbers.js';
import { holdingCost, routingCost } from '../plan/money.js';
import { routesOf, type ShownPlan } from '../plan/shown-plan.js';
import { Sparkline } from '../views/search-view.js';
import { InLine } from '../widgets/parts.js';
import { objectiveName } from '../words.js';

interface FigureProps {
  name: string;
  label: string;
  value: string;
  tone?: 'good' | 'warning';
  /** A line below the value. */
  children?: ComponentChildren;
  aside?: ComponentChildren;
}

function Figure({ name, label, value, tone, children, aside }: FigureProps): JSX.Element {
  return (
    <div class={`figure ${name}`}>
      <dt title={label}>{label}</dt>
      <dd class="reading">
        <span class={tone} data-figure={name}>
          {value}
        </span>
        {aside}
      </dd>
      <dd class="note">{children}</dd>
    </div>
  );
}

/** The answer, above all else. Before the first plan it holds its place. */
export function Figures({ plan }: { plan?: ShownPlan }): JSX.Element {
  const routes = plan ? routesOf(plan.outcome) : [];
  return (
    <dl class="figures">
      <Objective plan={plan} />
      <Status plan={plan} />
      <Figure name="routes" label="Routes" value={quantity(plan && routes.length)}>
        {plan && `distance ${quantity(sum(routes, (route) => route.distance))}`}
      </Figure>
      {plan?.result.model === 'classic' ? <Costs plan={plan} /> : <Service plan={plan} />}
    </dl>
  );
}

function Objective({ plan }: { plan?: ShownPlan }): JSX.Element {
  if (!plan) return <Figure name="objective" label="Best plan" value={money(null)} />;
  const { result, scenario, outcome } = plan;
  const expected = result.uncertainty?.expectedProfit;
  return (
    <Figure
      name="objective"
      label={scenario ? `Profit in ${scenario.name}` : objectiveName(result)}
      value={money(scenario?.profit ?? result.objective)}
    >
      {scenario || result.model === 'robust'
        ? `expected profit ${money(expected)}`
        : `${counted(outcome.totals.delivered, 'unit')} delivered`}
    </Figure>
  );
}

function Status({ plan }: { plan?: ShownPlan }): JSX.Element {
  const { activity, trace = [] } = usePanel().content;
  const result = plan?.result;
  const latest = trace.at(-1);
  // Other work, such as a comparison, leaves a finished result as it is.
  const isLive = activity !== undefined && (!result || (result.status === 'feasible' && !result.stopped));
  const { gap, bound, seconds } = (isLive ? (latest ?? result) : result) ?? {};
  if (result?.method === 'evaluate') {
    return (
      <Figure name="status" label="Status" value="Evaluated">
        given routes, best quantities
      </Figure>
    );
  }
  const isOptimal = result?.status === 'optimal';
  const ending = result?.stopped && { 'time-limit': 'time limit', cancelled: 'stopped' }[result.stopped];
  return (
    <Figure
      name="status"
      label={['Status', ending, seconds !== undefined && duration(seconds)].filter(Boolean).join(' · ')}
      value={isLive ? 'Solving' : isOptimal ? 'Optimal' : 'Feasible'}
      tone={isLive ? undefined : isOptimal ? 'good' : 'warning'}
      aside={<Sparkline trace={trace} />}
    >
      {typeof bound === 'number' ? (
        <InLine
          facts={[
            <>
              gap <span data-figure="gap">{gapText(gap)}</span>
            </>,
            plan?.scenario ? (
              'over all scenarios'
            ) : (
              <>
                bound <span data-figure="bound">{money(bound)}</span>
              </>
            ),
          ]}
        />
      ) : (
        `no bound${isLive ? ' yet' : ''}`
      )}
    </Figure>
  );
}

function Service({ plan }: { plan?: ShownPlan }): JSX.Element {
  const totals = plan?.outcome.totals;
  const wasting = plan?.outcome.retailers.filter((retailer) => retailer.totals.waste > NOISE).length;
  return (
    <>
      <Figure name="fill-rate" label="Fill rate" value={percent(totals?.fillRate)}>
        {totals && (totals.lostSales > NOISE ? `${quantity(totals.lostSales)} lost` : 'no lost sales')}
      </Figure>
      <Figure name="waste" label="Waste" value={quantity(totals?.waste)}>
        {plan && (wasting ? `at ${counted(wasting, 'retailer')}` : 'none expires')}
      </Figure>
    </>
  );
}

function Costs({ plan: { outcome, result } }: { plan: ShownPlan }): JSX.Element {
  const part = (name: string, label: string, cost: number): JSX.Element => (
    <Figure name={name} label={label} value={money(cost)}>
      {result.objective ? `${percent(cost / result.objective)} of cost` : ''}
    </Figure>
  );
  return (
    <>
      {part('routing', 'Routing', routingCost(outcome.breakdown))}
      {part('holding', 'Holding', holdingCost(outcome.breakdown))}
    </>
  );
}
