import { join } from 'node:path';
import { readBenchmarkFile, type BenchmarkOptions } from '../src/formats/benchmark.js';
import type { GeneratedScenarios, Instance } from '../src/solver/model/instance.js';

/** The thesis' setting. */
export const PERISHABLE = { vehicles: 2, price: 100, discount: 0.2, shelfLife: 2 };

export function archettiNames(sizes: number[], series = [1, 2, 3, 4, 5]): string[] {
  return sizes.flatMap((size) => series.map((number) => `abs${number}n${size}`));
}

export const THESIS_NAMES = archettiNames([5, 10, 15, 20]);

export function archettiPath(folder: string, name: string, periods = 3): string {
  return join(folder, 'archetti', `highcost_H${periods}`, `${name}.dat`);
}

export function perishable(
  folder: string,
  name: string,
  changes: BenchmarkOptions = {},
  periods = 3,
): Promise<Instance> {
  return readBenchmarkFile(archettiPath(folder, name, periods), { ...PERISHABLE, ...changes });
}

/** With demand from +0% to +40%. */
export async function uncertain(
  folder: string,
  name: string,
  draw: GeneratedScenarios['draw'],
  count = 1000,
): Promise<Instance> {
  const scenarios = { kind: 'generated', count, low: 0, high: 0.4, draw, seed: 1 } as const;
  return { ...(await perishable(folder, name)), scenarios };
}

export function classic(folder: string, name: string): Promise<Instance> {
  return readBenchmarkFile(join(folder, 'dimacs', `${name}.dat`));
}

export function labelled(names: string[]): { label: string }[] {
  return names.map((label) => ({ label }));
}
