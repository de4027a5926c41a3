import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { brackets, profitFault } from '../../bench/references.js';
import { compare, solve } from '../../src/index.js';
import { describeWith } from '../support/needs.js';
import { imported, parsed } from './imported.js';

const HEATWAVE = `
scenario Usual probability 70%
scenario Heatwave probability 30% { demand +25%  Quay demand [60, 90, 120]  "Café Müller" demand -50% }`;

const SCENARIOS = 'scenarios 1000 { demand +0% to +40%  draw even }\n';
const robust = (form) => `robust { budget 5  deviation 1/15  form ${form}  scenarios 100 }`;

test.each([
  ['deterministic', '', 4435.95],
  ['stochastic', HEATWAVE, 4869.835],
  ['robust', `${HEATWAVE} robust { budget 1  deviation 25% }`, 4744.9171875],
])('the bakery has its %s optimum', async (model, statements, optimum) => {
  const instance = await parsed(readFileSync('examples/bakery.pirp', 'utf8') + statements);
  expect(await solve(instance, { gap: 0 }).result).toMatchObject({
    model,
    status: 'optimal',
    objective: expect.closeTo(optimum, 4),
  });
});

describeWith('data', 'the Archetti files with uncertain demand', () => {
  test.each(brackets())('$instance, $model, ends within 0.01% of its bracket', async (row) => {
    const [, form] = row.model.split(' ');
    const result = await solve(await imported(row.instance, SCENARIOS + (form ? robust(form) : ''))).result;
    expect([result.status, profitFault(result, row.best_plan, row.bound)]).toEqual(['optimal', undefined]);
    expect(result.objective).toBeGreaterThanOrEqual(row.best_plan * (1 - 1e-4));
  });

  // The test scenarios are random. Planning on even ones keeps the robust routes from hanging on a sample of 100.
  test('compare gives Table 7.1 of the thesis for abs1n5, within sampling noise', async () => {
    const { models, wins } = await compare(await imported('abs1n5', SCENARIOS + robust('published'))).result;
    const printed = {
      deterministic: [47.2, 54.7, 51.6],
      stochastic: [46.5, 70.0, 58.3],
      robust: [46.2, 63.9, 56.2],
    };
    for (const [model, thousands] of Object.entries(printed)) {
      const { min, max, mean } = models[model];
      [min, max, mean].forEach((profit, k) =>
        expect(Math.abs(profit / 1000 - thousands[k]), model).toBeLessThan(0.25),
      );
    }
    expect(Math.abs(wins['stochastic>deterministic'] - 0.94)).toBeLessThan(0.015);
  });
});
