import { CodeLens, EventEmitter, languages, Range, type Disposable, type Uri } from 'vscode';
import type { Place, Places } from '../../language/protocol.js';
import type { Model } from '../../solver/model/instance.js';
import { modelFault } from '../../solver/model/settings.js';
import { LANGUAGE_ID, toRange } from '../language.js';
import type { Studio } from '../studio.js';

/** Solve at the top of the file, and above each block the model that it adds. */
export function provideLenses({ language, workbooks }: Studio): Disposable[] {
  const changed = new EventEmitter<void>();
  let working = 0;
  return [
    changed,
    workbooks.onDidChange(() => {
      if (working !== workbooks.working().length) changed.fire();
      working = workbooks.working().length;
    }),
    languages.registerCodeLensProvider(LANGUAGE_ID, {
      onDidChangeCodeLenses: changed.event,
      async provideCodeLenses(document) {
        const places = await language.places(document);
        return lenses(document.uri, places, workbooks.of(document.uri).content.activity !== undefined);
      },
    }),
  ];
}

function lenses(uri: Uri, places: Places, isWorking: boolean): CodeLens[] {
  const lens = (range: Range, title: string, command: string, ...rest: unknown[]): CodeLens =>
    new CodeLens(range, { title, command: `pirp.${command}`, arguments: [uri, ...rest] });
  const above = (place: Place | undefined, title: string, command: string, ...rest: unknown[]): CodeLens[] =>
    place ? [lens(toRange(place.range), title, command, ...rest)] : [];
  const solves = (place: Place | undefined, model: Model): CodeLens[] =>
    modelFault(places, model) ? [] : above(place, `Solve ${model}`, 'solve', model);

  const { product, depot, scenarios, robust } = places;
  const top = new Range(0, 0, 0, 0);
  const hasDepotBlock = Object.keys(depot?.lines ?? {}).some((keyword) => keyword !== 'at');
  return [
    isWorking ? lens(top, '$(debug-stop) Stop', 'stop') : lens(top, '$(play) Solve', 'solve'),
    lens(top, 'Sweep a setting', 'sweep'),
    ...solves(hasDepotBlock ? depot : undefined, 'classic'),
    ...solves(product, 'deterministic'),
    ...above(product?.lines.discount && product, 'With and without ageing', 'compareAgeing'),
    ...solves(scenarios, 'stochastic'),
    ...above(product && scenarios, 'Compare models', 'compare'),
    ...solves(robust, 'robust'),
    ...above(places.solve, 'Solve with these settings', 'solve'),
  ];
}
