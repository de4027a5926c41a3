import type { JSX } from 'preact';
import { MODELS } from '../../solver/model/instance.js';
import type { Result } from '../../solver/model/result.js';
import { modelFault } from '../../solver/model/settings.js';
import { usePanel, type Panel } from '../context.js';
import { counted } from '../numbers.js';
import { titleOf } from '../page.js';
import { leadingResult, type ShownPlan } from '../plan/shown-plan.js';
import type { PanelContent } from '../protocol.js';
import { Menu, type MenuItem } from '../widgets/menu.js';
import { InLine } from '../widgets/parts.js';
import { capitalised } from '../words.js';

/** `described` is the result that the views show: the last one, while a new solve has none. */
export function Header({ plan, described }: { plan?: ShownPlan; described?: Result }): JSX.Element {
  const panel = usePanel();
  const { content, inEditor, send } = panel;
  const canSolve = inEditor && content.source !== undefined && !content.source.saved;
  return (
    <header>
      <h1>{titleOf(content)}</h1>
      <p class="muted">{subtitle(content, described)}</p>
      <div class="actions">
        {inEditor && (canSolve || content.activity) && (
          <button class="primary" onClick={() => send({ type: content.activity ? 'stop' : 'solve' })}>
            {content.activity ? 'Stop' : content.result ? 'Solve again' : 'Solve'}
          </button>
        )}
        {canSolve && <Menu label="Analyse" items={analyses(panel)} />}
        <Menu label="Export" items={exports(panel, plan)} />
      </div>
    </header>
  );
}

function subtitle(content: PanelContent, result?: Result): JSX.Element | string {
  const instance = result?.instance ?? content.instance;
  const { study } = content;
  if (!instance)
    return study ? (
      <InLine facts={[counted(study.rows.length, 'run'), counted(study.files.length, 'file')]} />
    ) : (
      ''
    );
  return (
    <InLine
      facts={[
        result && `${capitalised(result.model)} model`,
        counted(instance.retailers.length, 'retailer'),
        counted(instance.periods, instance.timeUnit),
        counted(instance.fleet.vehicles, 'vehicle'),
        result?.uncertainty && counted(result.uncertainty.profits.length, 'scenario'),
      ]}
    />
  );
}

function analyses({ content, send }: Panel): MenuItem[] {
  const result = leadingResult(content);
  const instance = content.instance ?? result?.instance;
  if (!instance) return [];
  const has = { ...instance, scenarios: instance.scenarios ?? result?.uncertainty };
  const ages = (instance.product?.discount ?? 0) > 0;
  return [
    ...MODELS.filter((model) => model !== result?.model && !modelFault(has, model)).map((model) => ({
      label: `Solve the ${model} model`,
      run: () => send({ type: 'solve', model }),
    })),
    {
      label: 'Compare the models',
      run: () => send({ type: 'compare' }),
      fault: modelFault(has, 'stochastic') && 'Needs a product and scenarios',
    },
    {
      label: 'With and without ageing',
      run: () => send({ type: 'compare-ageing' }),
      fault: ages ? undefined : 'Needs a product with a discount',
    },
    { label: 'Sweep a setting…', run: () => send({ type: 'sweep' }) },
  ];
}

function exports({ content, inEditor, send, exportMap, print }: Panel, plan?: ShownPlan): MenuItem[] {
  const result = leadingResult(content);
  const scenario = plan?.scenario?.scenario;
  const page = inEditor
    ? { label: 'Report as HTML', run: () => send({ type: 'export-report' }) }
    : { label: 'Print', run: print };
  return [
    (result || content.study) && page,
    plan && { label: 'Deliveries as CSV', run: () => send({ type: 'export-deliveries', scenario }) },
    result && { label: 'Map as SVG', run: exportMap },
    result && { label: 'Result as JSON', run: () => send({ type: 'save-result' }) },
  ].filter((item) => item !== undefined);
}
