import type { JSX } from 'preact';
import { MapView } from '../map/map-view.js';
import { leadingResult, type ShownPlan } from '../plan/shown-plan.js';
import type { PanelContent, View } from '../protocol.js';
import { AgeingView } from './ageing-view.js';
import { CompareView } from './compare-view.js';
import { DeliveriesView } from './deliveries-view.js';
import { MoneyView } from './money-view.js';
import { RiskView } from './risk-view.js';
import { RunSheetsView } from './run-sheets-view.js';
import { SearchView } from './search-view.js';
import { StockView } from './stock-view.js';
import { StudyView } from './study-view.js';

export interface ViewEntry {
  name: View;
  label: string;
  body: JSX.Element;
}

/** The views that the content has something for. The first is the one to open with. */
export function availableViews(content: PanelContent, plan?: ShownPlan): ViewEntry[] {
  const { comparison, ageing, study, trace = [], activity } = content;
  const instance = (plan ?? leadingResult(content))?.instance ?? (study ? undefined : content.instance);
  const uncertainty = plan?.result.uncertainty;
  const hasSearch = trace.length > 0 || (activity && plan && !content.result);
  const planViews: Entry[] = [
    ['map', 'Map', instance && <MapView instance={instance} plan={plan} />],
    ['stock', 'Stock', plan && <StockView plan={plan} />],
    ['deliveries', 'Deliveries', plan && <DeliveriesView plan={plan} />],
    ['runs', 'Run sheets', plan && <RunSheetsView plan={plan} />],
    ['money', 'Money', plan && <MoneyView plan={plan} />],
    ['risk', 'Risk', uncertainty && <RiskView plan={plan} uncertainty={uncertainty} />],
    ['search', 'Search', hasSearch && <SearchView trace={trace} />],
  ];
  const analyses: Entry[] = [
    ['compare', 'Compare', comparison && <CompareView comparison={comparison} />],
    ['ageing', 'Ageing', ageing && <AgeingView pair={ageing} />],
    ['study', 'Study', study && <StudyView study={study} />],
  ];
  const entries = content.result || activity ? [...planViews, ...analyses] : [...analyses, ...planViews];
  return entries.flatMap(([name, label, body]) => (body ? [{ name, label, body }] : []));
}

type Entry = [name: View, label: string, body: JSX.Element | false | undefined];
