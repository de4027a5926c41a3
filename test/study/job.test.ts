import { expect, test } from 'vitest';
import { createJob } from '../../src/study/job.js';
import { SETTINGS } from '../../src/study/settings.js';
import { withValues } from '../../src/study/variant.js';
import { bakery, tiny, uncertainBakery } from '../support/instances.js';

const robust = withValues(tiny(), { scenarios: 50, budget: 2 });

test('settings add the blocks that an instance lacks', () => {
  expect(robust.scenarios).toEqual({
    kind: 'generated',
    count: 50,
    low: 0,
    high: 0.4,
    draw: 'common',
    seed: 1,
  });
  expect(robust.robust).toEqual({ budget: 2, deviation: 1 / 15, form: 'reweighted' });
  expect(createJob(robust, {}).options).toMatchObject({ model: 'robust', threads: 1 });
});

test('a job leaves the instance it was made from as it was', () => {
  const instance = bakery();
  const job = createJob(instance, { vehicles: 3, discount: 0.1 });
  expect(job.instance.fleet).toMatchObject({ vehicles: 3, capacity: 130 });
  expect(job.instance.product).toMatchObject({ discount: 0.1, price: 12 });
  expect(instance).toEqual(bakery());
});

test.each(SETTINGS)('$name changes the key', ({ name, choices, kind }) => {
  const values = choices?.slice(-2) ?? (kind === 'share' ? [0.1, 0.2] : [3, 4]);
  const [one, other] = values.map((value) => createJob(robust, { [name]: value }).key);
  expect(one).not.toBe(other);
});

test('the key depends neither on what the model ignores nor on the order of fields', () => {
  const reversed = Object.fromEntries(Object.entries(tiny()).reverse()) as typeof robust;
  expect(createJob(reversed, {}).key).toBe(createJob(tiny(), {}).key);
  expect(createJob(robust, { model: 'deterministic', budget: 3 }).key).toBe(createJob(tiny(), {}).key);
});

test.each([
  [tiny(), { budget: 1 }, 'need scenarios'],
  [tiny(), { draw: 'even' }, 'also set scenarios'],
  [tiny(), { scenarios: 9, form: 'published' }, 'also set budget'],
  [tiny({ product: undefined }), { price: 5 }, 'also set shelf-life'],
  [uncertainBakery(), { scenarios: 9 }, 'lists its own'],
  [tiny(), { model: 'classic', method: 'benders' }, 'use branch-and-cut or compact'],
  [tiny(), { discount: 0.6, 'shelf-life': 2 }, 'below zero'],
  [robust, { budget: 16 }, /budget/i],
  [robust, { scenarios: 1 }, /budget/i],
  [robust, { 'robust-scenarios': 51 }, /scenarios/i],
  [robust, { 'demand-low': 0.5 }, /demand|range/i],
])('values that cannot run are refused: %#', (instance, values, message) => {
  expect(() => createJob(instance, values)).toThrow(message);
});
