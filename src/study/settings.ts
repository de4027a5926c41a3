import { nearest } from '../formats/nearest.js';
import { InputError } from '../solver/model/errors.js';
import { METHODS, MODELS } from '../solver/model/instance.js';
import { LIMITS } from '../solver/model/limits.js';
import type { SettingValue, VariedSetting } from './summary.js';

/** Something that a study can set or vary. */
export interface Setting extends Rule {
  name: SettingName;
  label: string;
  description: string;
}

interface Rule {
  kind: VariedSetting['kind'];
  choices?: readonly string[];
  /** The least and the most that a number may be. */
  range?: [number, number];
  whole?: boolean;
}

const choice = (...choices: string[]): Rule => ({ kind: 'choice', choices });
const share = (least = 0, most = 1): Rule => ({ kind: 'share', range: [least, most] });
const amount = (least = 0): Rule => ({ kind: 'number', range: [least, LIMITS.magnitude] });
const count = (least: number, most: number): Rule => ({ kind: 'number', range: [least, most], whole: true });

const RULES = {
  model: ['Model', 'The model to solve', choice(...MODELS)],
  method: ['Method', 'How to solve it', choice(...METHODS)],
  vehicles: ['Vehicles', 'The number of vehicles', count(1, LIMITS.retailers)],
  'vehicle-capacity': ['Vehicle capacity', 'The capacity of each vehicle', amount(0.001)],
  'distance-cost': ['Distance cost', 'The cost of a unit of distance', amount()],
  'route-cost': ['Route cost', 'The cost of sending a vehicle out', amount()],
  price: ['Price', 'The price of a fresh unit', amount()],
  discount: ['Discount', 'The share of the price lost with each period of age', share()],
  'shelf-life': ['Shelf life', 'The greatest age at which a unit sells', count(0, LIMITS.magnitude)],
  scenarios: ['Scenarios', 'The number of generated scenarios', count(1, LIMITS.scenarios)],
  'demand-low': ['Lowest change in demand', 'The low end of generated demand', share(-1, LIMITS.magnitude)],
  'demand-high': [
    'Highest change in demand',
    'The high end of generated demand',
    share(-1, LIMITS.magnitude),
  ],
  draw: ['Draw', 'How scenarios are generated', choice('common', 'even', 'independent')],
  seed: ['Seed', 'The seed of the generated scenarios and of the heuristic', count(0, 2 ** 32 - 1)],
  budget: ['Budget', 'How many scenarios may deviate in the robust model', amount()],
  deviation: ['Deviation', "How far one scenario's probability may move", share()],
  form: ['Robust form', 'The form of the robust model', choice('reweighted', 'published')],
  'robust-scenarios': [
    'Robust scenarios',
    'How many scenarios the robust model plans on',
    count(1, LIMITS.scenarios),
  ],
  'time-limit': ['Time limit', 'Seconds for each solve', amount(0.001)],
  gap: ['Target gap', 'The gap at which a solve ends', share()],
  threads: ['Threads', 'Worker threads for each solve', count(1, 64)],
} satisfies Record<string, [label: string, description: string, rule: Rule]>;

export type SettingName = keyof typeof RULES;
export type SettingValues = Partial<Record<SettingName, SettingValue>>;

export const SETTINGS: Setting[] = Object.entries(RULES).map(([name, [label, description, rule]]) => ({
  name: name as SettingName,
  label,
  description,
  ...rule,
}));

export function settingNamed(name: string): Setting {
  const setting = SETTINGS.find((each) => each.name === name);
  if (setting) return setting;
  const names = SETTINGS.map((each) => each.name);
  const [meant] = nearest(name, names);
  const guess = meant ? ` Did you mean ${meant}?` : '';
  throw new InputError(`There is no setting "${name}".${guess} The settings are ${names.join(', ')}.`);
}

export function variedSetting(name: string, values: SettingValue[]): VariedSetting {
  const { label, kind } = settingNamed(name);
  return { name, label, kind, values };
}
