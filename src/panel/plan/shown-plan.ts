import { scenarioDetail } from '../../solver/evaluation/scenario-detail.js';
import type { Instance } from '../../solver/model/instance.js';
import type { Outcome, Result, Route, ScenarioOutcome } from '../../solver/model/result.js';
import { alignedFormat, type Format } from '../numbers.js';
import type { OtherPlan, PanelContent } from '../protocol.js';
import type { ScenarioChoice } from '../selection.js';
import { capitalised, scenarioName } from '../words.js';

/** A result's routes, with the quantities of the chosen scenario or else the expected ones. */
export interface ShownPlan {
  result: Result;
  instance: Instance;
  outcome: Outcome;
  /** Writes this plan's quantities in a column. */
  units: Format;
  scenario?: ScenarioOutcome;
  /** Why the chosen scenario cannot be shown. */
  scenarioFault?: string;
}

/** The result that the page is about. A comparison that stands alone lends its stochastic plan. */
export function leadingResult({ result, comparison, ageing, activity }: PanelContent): Result | undefined {
  if (result || activity) return result;
  return ageing?.with ?? (comparison?.models.stochastic ?? comparison?.models.deterministic)?.result;
}

/** Nothing when the result has no plan. `whole` has the scenarios that a large result leaves out. */
export function shownPlan(result?: Result, choice?: ScenarioChoice, whole?: Instance): ShownPlan | undefined {
  if (!result?.breakdown || !result.totals) return undefined;
  const { instance, breakdown, totals, uncertainty } = result;
  const expected = withOutcome(result, { ...result, breakdown, totals });
  if (!uncertainty || choice === undefined) return expected;
  const index = typeof choice === 'number' ? choice : uncertainty[choice];
  if (!(index in uncertainty.profits)) return expected;
  try {
    const detail = scenarioDetail(result, index, instance.scenarios ? instance : whole);
    // A risk is a matter of all the scenarios.
    const retailers = detail.retailers.map((retailer, k) => ({
      ...retailer,
      lostSaleRisk: result.retailers[k].lostSaleRisk,
    }));
    const scenario = { ...detail, retailers, name: scenarioName(result, index) };
    return { ...withOutcome(result, scenario), scenario };
  } catch (error) {
    return { ...expected, scenarioFault: `Expected values are shown. ${(error as Error).message}` };
  }
}

function withOutcome(result: Result, outcome: Outcome): ShownPlan {
  const amounts = outcome.retailers.flatMap(({ delivered, demand, sold, waste }) =>
    [delivered, demand, sold, waste].flat(),
  );
  return { result, instance: result.instance, outcome, units: alignedFormat(amounts) };
}

/** The plans whose routes can be laid over the leading one. */
export function otherPlans(content: PanelContent): OtherPlan[] {
  const trials = Object.entries(content.comparison?.models ?? {});
  const plans = [
    ...(content.otherPlans ?? []),
    ...trials.map(([model, { result }]) => ({ label: `${capitalised(model)} routes`, result })),
    ...(content.ageing ? [{ label: 'Without ageing', result: content.ageing.without }] : []),
  ];
  const leading = leadingResult(content);
  return plans.filter(({ result }) => result.objective !== null && result !== leading);
}

export interface DatedRoute extends Route {
  period: number;
}

export function routesOf({ periods }: Pick<Outcome, 'periods'>, when: number | 'all' = 'all'): DatedRoute[] {
  return periods
    .filter(({ period }) => when === 'all' || period === when)
    .flatMap(({ period, routes }) => routes.map((route) => ({ ...route, period })));
}

export interface Visit {
  period: number;
  vehicle: number;
  /** Its place in the route, from 1. */
  order: number;
  quantity: number;
}

/** Each retailer's visits, in the order of time. */
export function visitsOf(routes: DatedRoute[]): Map<string, Visit[]> {
  const visits = new Map<string, Visit[]>();
  for (const { period, vehicle, stops } of routes) {
    stops.forEach(({ retailer, quantity }, index) => {
      if (!visits.has(retailer)) visits.set(retailer, []);
      visits.get(retailer)!.push({ period, vehicle, order: index + 1, quantity });
    });
  }
  return visits;
}

export function periodsOf(instance: Instance): number[] {
  return Array.from({ length: instance.periods }, (_, index) => index + 1);
}
