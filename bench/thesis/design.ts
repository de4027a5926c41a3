import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { InputError } from '../../src/solver/model/errors.js';
import type { SettingValues } from '../../src/study/settings.js';
import type { Study, StudyFile } from '../../src/study/study.js';

export const SIZES = [5, 10, 15, 20];
export const ROBUST_SCENARIOS = [10, 20, 30, 40, 50, 60, 70, 80, 90, 100];
export const FORMS = ['published', 'reweighted'] as const;
export type Form = (typeof FORMS)[number];

/** In the order of Tables 7.1 to 7.20. */
export const INSTANCES = [1, 2, 3, 4, 5].flatMap((set) => SIZES.map((size) => `abs${set}n${size}`));

/** §4.6.2. */
const PRODUCT = { vehicles: 2, price: 100, 'shelf-life': 2 };
export const DISCOUNT = 0.2;
/** §5.6.3. */
const SCENARIOS = { scenarios: 1000, 'demand-low': 0, 'demand-high': 0.4 };
/** §7.2: with these, each nominal weight is 1 / (1.5 |S|). */
const ROBUST = { budget: 5, deviation: 1 / 15 };

export interface Options {
  out: string;
  retailers: number[];
  timeLimit: number;
  bendersLimit: number;
  testScenarios: number;
  seed: number;
  draw: 'common' | 'even';
  jobs: number;
  retryFailed?: boolean;
}

export type Studies = Record<'deterministic' | 'stochastic' | 'robust' | 'benders', Study>;

export function sizeOf(instance: string): number {
  return Number(instance.split('n')[1]);
}

/** The thesis' solves as four studies. Each plan is found once, however many tables show it. */
export function designStudies(folder: string, options: Options): Studies {
  const files = findFiles(folder, options.retailers);
  const study = (fixed: SettingValues, ...varied: Study['varied']): Study => ({
    files,
    fixed: { ...PRODUCT, seed: options.seed, 'time-limit': options.timeLimit, ...fixed },
    varied,
    engine: { name: 'local', jobs: options.jobs },
  });
  const uncertain = { discount: DISCOUNT, ...SCENARIOS, draw: options.draw };
  return {
    deterministic: study({}, { name: 'discount', values: [0, DISCOUNT] }),
    stochastic: study(uncertain),
    robust: study(
      { ...uncertain, ...ROBUST },
      { name: 'form', values: [...FORMS] },
      { name: 'robust-scenarios', values: ROBUST_SCENARIOS },
    ),
    benders: study(
      { ...uncertain, method: 'benders', 'time-limit': options.bendersLimit },
      { name: 'model', values: ['deterministic', 'stochastic'] },
    ),
  };
}

/** Takes the folder of the high-cost, three-period files, or one of the two folders above it. */
function findFiles(folder: string, sizes: number[]): StudyFile[] {
  const home =
    [join(folder, 'highcost_H3'), join(folder, 'archetti', 'highcost_H3')].find(existsSync) ?? folder;
  return INSTANCES.filter((name) => sizes.includes(sizeOf(name))).map((name) => {
    const path = resolve(home, `${name}.dat`);
    if (existsSync(path)) return { name, path };
    throw new InputError(
      `There is no ${path}. Give the folder of Archetti's high-cost files with three periods.`,
    );
  });
}
