import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readBenchmarkFile } from '../../../src/formats/benchmark.js';
import { compare } from '../../../src/solver/index.js';
import { InputError } from '../../../src/solver/model/errors.js';
import { bakery, BAKERY_OPTIMA, tiny, uncertainBakery } from '../../support/instances.js';
import { dataFolder, describeWith } from '../../support/needs.js';

const scenarios = { kind: 'generated', count: 3, low: 0, high: 0.4, draw: 'even', seed: 1 } as const;

it('tries the three plans on listed scenarios as they are', async () => {
  const stages = new Set<string>();
  const { models, testScenarios, gains } = await compare(uncertainBakery(), {
    gap: 0,
    onProgress: ({ model, stage }) => stages.add(`${stage} ${model}`),
  }).result;
  for (const [model, optimum] of Object.entries(BAKERY_OPTIMA)) {
    expect(models[model].objective).toBeCloseTo(optimum, 6);
    expect(stages).toContain(`testing ${model}`);
  }
  expect(testScenarios).toBe(2);
  expect(models.stochastic.mean).toBeCloseTo(BAKERY_OPTIMA.stochastic, 6);
  expect(gains.stochastic.mean).toBeCloseTo(models.stochastic.mean - models.deterministic.mean, 6);
});

it('notes a missing robust block and a deterministic model without a plan', async () => {
  const instance = tiny({ scenarios, fleet: { ...tiny().fleet, capacity: 7 } });
  const { models, notes, wins, gains } = await compare(instance, { testScenarios: 50 }).result;
  expect(Object.keys(models)).toEqual(['stochastic', 'robust']);
  expect(Object.keys(wins)).toEqual(['stochastic>robust', 'robust>stochastic']);
  expect(gains).toEqual({});
  expect(notes).toEqual([
    expect.stringContaining('budget 3 and deviation 1/15'),
    expect.stringContaining('deterministic model has no plan'),
  ]);
});

it('keeps the models that were tested before Stop', async () => {
  const run = compare(bakery({ scenarios }), {
    testScenarios: 50,
    onProgress: (progress) => progress.stage === 'testing' && progress.share === 1 && run.cancel(),
  });
  const { models, stopped } = await run.result;
  expect([Object.keys(models), stopped]).toEqual([['deterministic'], 'cancelled']);
});

it('refuses an instance without scenarios, and too many test scenarios', async () => {
  await expect(compare(bakery()).result).rejects.toThrow(InputError);
  await expect(compare(bakery({ scenarios }), { testScenarios: 1e8 }).result).rejects.toThrow(
    'Too many test scenarios',
  );
});

describeWith('data', 'the thesis', () => {
  it('gives the figures of Table 7.1', async () => {
    const path = join(dataFolder, 'archetti', 'highcost_H3', 'abs1n5.dat');
    const { models, wins } = await compare({
      ...(await readBenchmarkFile(path, { vehicles: 2, price: 100, discount: 0.2, shelfLife: 2 })),
      scenarios: { ...scenarios, count: 1000 },
      robust: { budget: 5, deviation: 1 / 15, form: 'published', scenarios: 100 },
    }).result;
    const printed = {
      deterministic: [47.2, 54.7, 51.6],
      stochastic: [46.5, 70.0, 58.3],
      robust: [46.2, 63.9, 56.2],
    };
    for (const [model, figures] of Object.entries(printed)) {
      const { min, max, mean } = models[model];
      [min, max, mean].forEach((profit, index) =>
        expect(Math.abs(profit / 1000 - figures[index])).toBeLessThan(0.25),
      );
    }
    expect(Math.abs(wins['stochastic>deterministic'] - 0.94)).toBeLessThan(0.015);
  });
});
