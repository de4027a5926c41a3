import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { usePanel } from './context.js';
import { Figures } from './frame/figures.js';
import { Header } from './frame/header.js';
import { Notices } from './frame/notices.js';
import { ScenarioPicker } from './frame/scenario-picker.js';
import { Tabs } from './frame/tabs.js';
import { leadingResult, shownPlan } from './plan/shown-plan.js';
import { NoPlan } from './views/no-plan.js';
import { availableViews } from './views/views.js';

export function App(): JSX.Element {
  const { content, selection, printing } = usePanel();
  const result = leadingResult(content);
  const plan = useMemo(
    () => shownPlan(result, selection.scenario, content.instance),
    [result, selection.scenario, content.instance],
  );
  const views = availableViews(content, plan);
  const isSolving = content.activity !== undefined && content.instance !== undefined && !content.study;
  return (
    <main class={printing ? 'panel printing' : 'panel'}>
      <Header plan={plan} />
      <Notices plan={plan} />
      <div class="lead">
        {(plan || (isSolving && !result)) && <Figures plan={plan} />}
        {result && !plan && <NoPlan result={result} />}
        {plan?.result.uncertainty && <ScenarioPicker plan={plan} />}
      </div>
      {views.length > 0 && <Tabs views={views} />}
    </main>
  );
}
