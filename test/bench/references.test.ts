import { expect, test } from 'vitest';
import { classicRecords, costFault, profitFault } from '../../bench/references.js';
import { LARGE_SAMPLE, LONG_SAMPLE, SHORT_SAMPLE } from '../../bench/suites/classic.js';

const claim = (status, objective, bound, gap = 0) => ({ status, objective, bound, gap });

test('a profit is wrong only when it contradicts the optimum', () => {
  expect(profitFault(claim('optimal', 100.004, 100.004), 100)).toBeUndefined();
  expect(profitFault(claim('feasible', 90, 110), 100)).toBeUndefined();
  expect(profitFault(claim('feasible', 100.01, 110), 100)).toContain('above the optimum');
  expect(profitFault(claim('feasible', 90, 99.99), 100)).toContain('below a known plan');
  expect(profitFault(claim('optimal', 99.99, null), 100)).toContain('called optimal');
});

test('a cost below a published bound, and a bound above a record, are flagged', () => {
  const record = { instance: 'a', dimacs_best: 110, hgs_irp_best: 105, lower_bound: 100, opening_holding: 0 };
  expect(costFault(claim('feasible', 104, 90), record)).toBeUndefined();
  expect(costFault(claim('feasible', 99.9, 90), record)).toContain('below the published lower bound');
  expect(costFault(claim('feasible', 120, 106), record)).toContain('above the record of 105');
});

test.each([
  [SHORT_SAMPLE, 10],
  [LONG_SAMPLE, 10],
  [LARGE_SAMPLE, 3],
])('classic sample %# covers every size, fleet and holding cost, and no tuning instance', (names, sizes) => {
  const kinds = (pattern) => new Set(names.map((name) => pattern.exec(name)![1])).size;
  expect([kinds(/n(\d+)/), kinds(/_(\d)_/), kinds(/_([HL])\d?$/), kinds(/abs([23])n/)]).toEqual([
    sizes,
    4,
    2,
    2,
  ]);
  expect(new Set(names).size).toBe(names.length);
  expect(classicRecords().map(({ instance }) => instance)).toEqual(expect.arrayContaining(names));
});
