import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { planTest } from '../../bench/thesis/plan-tests.js';
import { regress, type Point } from '../../bench/thesis/regression.js';
import { withValues } from '../../src/study/variant.js';
import { tiny } from '../support/instances.js';
import { dataFolder, describeWith } from '../support/needs.js';
import { workspace } from '../support/study.js';

test("the regression of Anscombe's first set", () => {
  const ys = [4.26, 5.68, 7.24, 4.82, 6.95, 8.81, 8.04, 8.33, 10.84, 7.58, 9.96];
  const fit = regress(ys.map((y, k): Point => [k + 4, y]))!;
  expect(fit.slope).toBeCloseTo(0.5001, 4);
  expect(fit.intercept).toBeCloseTo(3.0001, 4);
  expect(fit.rSquared).toBeCloseTo(0.6665, 4);
  expect(fit.p).toBeCloseTo(0.00217, 5);
});

test('a tiny p-value keeps its digits, and a flat line has p = 1', () => {
  const { p } = regress(Array.from({ length: 200 }, (_, k): Point => [k, k + 50 * (k % 3)]))!;
  expect(p).toBeGreaterThan(0);
  expect(p).toBeLessThan(1e-30);
  expect(regress([1, 2, 3].map((x): Point => [x, 1]))).toMatchObject({ slope: 0, p: 1 });
});

test('plans share a test when only directions and vehicles differ', () => {
  const key = (...routes: string[]) => {
    const periods = [
      { period: 1, routes: routes.map((names) => ({ stops: [...names].map((retailer) => ({ retailer })) })) },
    ];
    return planTest(withValues(tiny(), { scenarios: 5 }), { periods }, 100).key;
  };
  expect(key('ABC', 'D')).toBe(key('D', 'CBA'));
  expect(key('ABC', 'D')).not.toBe(key('ACB', 'D'));
});

describeWith('data', 'npm run thesis', () => {
  test('the smallest instances give the printed figures', () => {
    const { home, read } = workspace({});
    const flags = [
      '--retailers',
      '5',
      '--test-scenarios',
      '500',
      '--benders-limit',
      '1',
      '--out',
      join(home, 'out'),
    ];
    execFileSync(process.execPath, ['scripts/run.mjs', 'bench/thesis/main.ts', dataFolder, ...flags], {
      stdio: 'pipe',
    });
    const summary = read('out/summary.md');
    expect(summary).not.toMatch(/Incomplete|NaN|undefined/);
    expect(summary).toContain('Of 10 proved optima in Table 4.1, 10 lie between');

    const line = summary.split('\n').findLast((each) => each.startsWith('| abs1n5'))!;
    const [deterministic, printedDeterministic, stochastic, printedStochastic] = line
      .split('|')
      .slice(2)
      .map(Number);
    expect([printedDeterministic, printedStochastic]).toEqual([51.58, 58.29]);
    expect(Math.abs(deterministic - printedDeterministic)).toBeLessThan(1);
    expect(Math.abs(stochastic - printedStochastic)).toBeLessThan(1);
    expect(read('out/tables.md').match(/^\| (published|reweighted), /gm)).toHaveLength(100);
  });
});
