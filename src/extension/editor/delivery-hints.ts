import { EventEmitter, InlayHint, languages, workspace, type Disposable, type TextDocument } from 'vscode';
import type { SitePlace } from '../../language/protocol.js';
import type { Result } from '../../solver/model/result.js';
import { LANGUAGE_ID, toRange } from '../language.js';
import type { Studio } from '../studio.js';

const SETTING = 'pirp.deliveryHints';
const PERIODS_SHOWN = 7;
const quantity = new Intl.NumberFormat('en-US', { maximumFractionDigits: 1, useGrouping: false });

/** Each retailer's deliveries beside its declaration, while the result is up to date. */
export function provideDeliveryHints({ language, workbooks }: Studio): Disposable[] {
  const changed = new EventEmitter<void>();
  return [
    changed,
    workbooks.onDidChange(({ message }) => message.type !== 'progress' && changed.fire()),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration(SETTING) && changed.fire()),
    languages.registerInlayHintsProvider(LANGUAGE_ID, {
      onDidChangeInlayHints: changed.event,
      async provideInlayHints(document, visible) {
        const { retailers } = await language.places(document);
        const { result, stale } = workbooks.of(document.uri).content;
        if (!result?.breakdown || stale || !workspace.getConfiguration('', document).get(SETTING)) return [];
        const delivered = new Map(result.retailers.map((outcome) => [outcome.name, outcome.delivered]));
        return retailers
          .filter(({ name, cell }) => !cell && delivered.has(name))
          .map((site) => hint(document, site, delivered.get(site.name)!, result))
          .filter(({ position }) => visible.contains(position));
      },
    }),
  ];
}

function hint(document: TextDocument, site: SitePlace, delivered: number[], result: Result): InlayHint {
  const range = toRange(site.range);
  const amounts = delivered.map((amount) => quantity.format(amount));
  const shown = amounts.length > PERIODS_SHOWN ? [...amounts.slice(0, PERIODS_SHOWN - 1), '…'] : amounts;
  const position = range.isSingleLine ? range.end : document.lineAt(range.start.line).range.end;
  const { timeUnit } = result.instance;
  const byPeriod = amounts.flatMap((amount, k) =>
    delivered[k] > 0 ? `${amount} in ${timeUnit} ${k + 1}` : [],
  );
  const kind = result.uncertainty ? 'Expected deliveries' : 'Deliveries';
  return Object.assign(new InlayHint(position, `deliver [${shown.join(', ')}]`), {
    paddingLeft: true,
    // A string, unlike Markdown, is shown as it is.
    tooltip: `${kind} to ${site.name} in the ${result.model} plan: ${byPeriod.join(', ') || 'none'}.`,
  });
}
