import Papa from 'papaparse';
import { INSTANCES, ROBUST_SCENARIOS } from './design.js';
import type { Solve, Solves, Trial, TrialRow } from './findings.js';
import solvesText from './printed/solves.csv';
import trialsText from './printed/trials.csv';

/** §7.4. */
export const PRINTED_P = 1.836e-18;
/** §4.6.3. */
export const PRINTED_TIME_LIMIT = 3 * 3600;
/** Half the last printed digit. */
export const PRINTED_ROUNDING = 5;

type Row = Record<string, string>;
const read = (text: string): Row[] => Papa.parse<Row>(text, { header: true, skipEmptyLines: true }).data;
const money = (thousands: string): number => Math.round(Number(thousands) * 1000);
const solves = read(solvesText);
const trials = read(trialsText);

function solve(table: string, instance: string, run: string): Solve {
  const row = solves.find((each) => each.table === table && each.instance === instance && each.run === run)!;
  const proved = row.seconds !== '';
  const seconds = proved ? Number(row.seconds) : PRINTED_TIME_LIMIT;
  return { objective: money(row.objective), bound: money(row.bound), seconds, proved };
}

/** Absent where the table is not legible. */
export function printedTrial(instance: string, model: string, scenarios?: number): Trial | undefined {
  const row = trials.find(
    (each) =>
      each.instance === instance && each.model === model && each.scenarios === String(scenarios ?? ''),
  );
  if (!row) return undefined;
  const min = row.min === '' ? null : money(row.min);
  return { objective: money(row.objective), min, max: money(row.max), mean: money(row.mean) };
}

export const PRINTED_SOLVES: Solves[] = INSTANCES.map((instance) => {
  const methods = (table: string): Solves['deterministic'] => ({
    'branch-and-cut': solve(table, instance, 'branch-and-cut'),
    benders: solve(table, instance, 'benders'),
  });
  return {
    instance,
    undiscounted: solve('4.1', instance, 'undiscounted'),
    discounted: solve('4.1', instance, 'discounted'),
    deterministic: methods('4.7'),
    stochastic: methods('5.1'),
  };
});

export const PRINTED_TRIALS: TrialRow[] = INSTANCES.flatMap((instance) =>
  ROBUST_SCENARIOS.flatMap((scenarios) => {
    const robust = printedTrial(instance, 'robust', scenarios);
    const deterministic = printedTrial(instance, 'deterministic')!;
    const stochastic = printedTrial(instance, 'stochastic')!;
    return robust ? { instance, scenarios, deterministic, stochastic, robust } : [];
  }),
);
