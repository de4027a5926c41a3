import { expect, it } from 'vitest';
import { solve } from '../../../src/solver/index.js';
import { InputError } from '../../../src/solver/model/errors.js';
import { validateInstance } from '../../../src/solver/runtime/validate.js';
import { tiny, uncertainBakery } from '../../support/instances.js';

/** The uncertain bakery with one value replaced. */
function edited(path: string[], value: unknown) {
  const root = { instance: uncertainBakery() };
  const keys = ['instance', ...path];
  keys.slice(0, -1).reduce((parent, key) => parent[key], root)[keys.at(-1)] = value;
  return root.instance;
}

function paths(value: unknown): string[][] {
  if (typeof value !== 'object' || value === null) return [[]];
  return [[], ...Object.entries(value).flatMap(([key, inner]) => paths(inner).map((path) => [key, ...path]))];
}

it.each([
  ['retailers.1.demand', [1, 2], 'retailers[1].demand must be a list of 3, not a list of 2.'],
  ['retailers.0.demand.2', -1, 'retailers[0].demand[2] must be a number from 0'],
  ['retailers.0.stock', 121, 'retailers[0].stock is above its capacity.'],
  ['retailers.1.name', 'Northgate', 'repeats "Northgate"'],
  ['retailers.2.position', { lat: 1, lon: 2 }, 'retailers[2].position mixes'],
  ['fleet.vehicles', 1.5, 'fleet.vehicles must be a whole number'],
  ['product.discount', 0.6, 'below zero'],
  ['periods', 1e6, 'more than the limit'],
  ['distances', { kind: 'matrix', rows: [[0]] }, 'distances.rows must be a list of 6'],
  ['scenarios.list.0.probability', 0.2, 'add up to 0.5'],
  ['robust.budget', 3, 'robust.budget must be a number from 0 to 2'],
])('names the fault in %s', (path, value, message) => {
  expect(() => validateInstance(edited(path.split('.'), value))).toThrow(message);
});

it('meets a wrong type anywhere with an InputError', () => {
  for (const path of paths(uncertainBakery()).filter((path) => path.join('.') !== 'product.name')) {
    for (const value of [NaN, true, [null]])
      expect(() => validateInstance(edited(path, value))).toThrow(InputError);
  }
});

it.each([
  { threads: 0 },
  { seed: 0.5 },
  { timeLimit: 0 },
  { gap: '0' },
  { model: 'robust' },
  { onProgress: 1 },
  null,
])('refuses the options %j', async (options) => {
  await expect(solve(tiny(), options as never).result).rejects.toThrow(InputError);
});
