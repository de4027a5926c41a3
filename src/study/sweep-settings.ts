import { scenarioCount } from '../solver/model/counts.js';
import { METHODS, MODELS, type Instance, type Model } from '../solver/model/instance.js';
import { modelFault, pairingFault, resolveSettings, usesScenarios } from '../solver/model/settings.js';
import { settingNamed, type SettingName } from './settings.js';
import type { SettingValue } from './summary.js';
import { formatValue, tidy } from './values.js';
import { valuesOf } from './variant.js';

export interface SweepSetting {
  name: SettingName;
  label: string;
  description: string;
  current?: SettingValue;
  /** Values worth trying, as `parseValues` reads them. */
  suggestion: string;
}

type Suggestions = Partial<Record<SettingName, readonly SettingValue[]>>;

/** The settings that bear on the model which the instance solves, with the most telling ones first. */
export function sweepSettings(instance: Instance): SweepSetting[] {
  const { model, method } = resolveSettings(instance);
  const current = { ...valuesOf(instance), model, method };
  const suggestions: Suggestions = {
    ...(model === 'robust' && forRobust(instance)),
    ...forFleet(instance),
    ...(model !== 'classic' && forProduct(instance)),
    ...(usesScenarios(model) && forScenarios(instance, model)),
    model: MODELS.filter(
      (each) => (each === 'classic') === (model === 'classic') && !modelFault(instance, each),
    ),
    method: METHODS.filter((each) => !pairingFault(model, each)),
  };
  return Object.entries(suggestions).flatMap(([key, values]) => {
    const { name, label, description } = settingNamed(key);
    const distinct = [...new Set(values.map((value) => formatValue(name, value)))];
    if (distinct.length < 2) return [];
    return { name, label, description, current: current[name], suggestion: distinct.join(', ') };
  });
}

const times = (value: number, factors: number[]): number[] => factors.map((factor) => tidy(value * factor));
const around = (value: number, least: number): number[] =>
  [-1, 0, 1, 2].map((step) => Math.max(least, value + step));
/** Five values from 0 to `most`, rounded down so that none passes it. */
const upTo = (most: number): number[] => [0, 1, 2, 3, 4].map((k) => Math.floor(25 * k * most + 1e-9) / 100);

function forFleet({ fleet }: Instance): Suggestions {
  return {
    vehicles: around(fleet.vehicles, 1),
    'vehicle-capacity': times(fleet.capacity, [0.75, 1, 1.25, 1.5, 2]),
    'distance-cost': times(fleet.distanceCost || 1, [0.5, 1, 2, 4]),
    'route-cost': times(fleet.routeCost || 50, [0, 0.5, 1, 2]),
  };
}

function forProduct({ product }: Instance): Suggestions {
  const { price, discount, shelfLife } = product!;
  return {
    'shelf-life': around(shelfLife, 0).filter((life) => life * discount <= 1),
    discount: upTo(Math.min(0.4, 1 / shelfLife)),
    price: times(price, [0.5, 0.75, 1, 1.25, 1.5]),
  };
}

function forScenarios({ scenarios, robust }: Instance, model: Model): Suggestions {
  if (scenarios?.kind !== 'generated') return {};
  const { low, high } = scenarios;
  const spread = high - low || 0.4;
  const least = model === 'robust' ? Math.max(robust!.budget, robust!.scenarios ?? 0) : 0;
  return {
    'demand-high': [0, 0.5, 1, 1.5].map((share) => low + share * spread),
    'demand-low': [1.5, 1, 0.5, 0].map((share) => Math.max(-1, high - share * spread)),
    scenarios: [10, 30, 100, 300, 1000].filter((count) => count >= least),
    seed: [1, 2, 3, 4, 5],
    draw: settingNamed('draw').choices,
  };
}

function forRobust(instance: Instance): Suggestions {
  const { scenarios, robust } = instance;
  const { budget, deviation } = robust!;
  const all = scenarioCount(instance);
  const sizes = scenarios!.kind === 'listed' ? [] : [10, 20, 50, 100, 200];
  return {
    budget: upTo(Math.min(robust!.scenarios ?? all, 1 / deviation)),
    deviation: upTo(Math.min(1, 1 / budget)),
    'robust-scenarios': sizes.filter((count) => count >= budget && count <= all),
    form: settingNamed('form').choices,
  };
}
