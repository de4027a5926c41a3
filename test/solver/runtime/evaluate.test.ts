import { expect, it } from 'vitest';
import { evaluate, solve } from '../../../src/solver/index.js';
import { InputError } from '../../../src/solver/model/errors.js';
import type { PlanRoutes } from '../../../src/solver/model/result.js';
import { spiral, tiny, TINY_OPTIMUM, uncertainBakery } from '../../support/instances.js';

/** Each period lists its routes, and each route is a string of one-letter names. */
function plan(...periods: string[][]): PlanRoutes {
  return {
    periods: periods.map((routes, index) => ({
      period: index + 1,
      routes: routes.map((names) => ({ stops: [...names].map((retailer) => ({ retailer })) })),
    })),
  };
}

it('picks the best quantities for given routes', async () => {
  const result = await evaluate(tiny(), plan(['A'], ['B'])).result;
  expect(result).toMatchObject({
    method: 'evaluate',
    status: 'feasible',
    objective: 167.5,
    bound: null,
    gap: null,
  });
  expect(result.periods[0].routes[0].stops).toEqual([{ retailer: 'A', quantity: 10 }]);
});

it('takes periods in any order, and leaves out routes without stops', async () => {
  const { periods } = plan(['', 'A'], ['AB'], []);
  expect((await evaluate(tiny(), { periods: periods.reverse() }).result).objective).toBe(TINY_OPTIMUM);
});

it.each(['classic', 'deterministic', 'stochastic', 'robust'] as const)(
  'prices a solved %s plan the same',
  async (model) => {
    const solved = await solve(uncertainBakery(), { model }).result;
    const priced = await evaluate(uncertainBakery({ settings: { method: 'benders' } }), solved, { model })
      .result;
    expect([priced.objective, priced.periods]).toEqual([solved.objective, solved.periods]);
  },
);

it('names each rule that the routes break', async () => {
  const result = await evaluate(tiny(), plan(['AXA'], ['A', 'B'], ['A'])).result;
  expect(result).toMatchObject({ status: 'infeasible', objective: null });
  expect(result.breaches.map(({ rule, period }) => `${rule} ${period}`)).toEqual([
    'unknown-retailer 1',
    'period-out-of-range 3',
    'one-visit 1',
    'fleet-size 2',
  ]);
});

it('names the demand that no quantities can meet', async () => {
  expect((await evaluate(tiny(), plan(['A'])).result).breaches).toEqual([
    { rule: 'unmet-demand', message: 'In period 2, B lacks 5 of its demand of 5.', period: 2, retailer: 'B' },
  ]);
});

it.each([
  [null, 'periods must be a list'],
  [{ periods: [{ period: '1', routes: [] }] }, 'periods[0].period must be a whole number'],
  [
    { periods: [{ period: 1, routes: [{ stops: [7] }] }] },
    'periods[0].routes[0].stops[0].retailer must be a name',
  ],
])('refuses a malformed plan: %j', async (given, cause) => {
  const error = await evaluate(tiny(), given as never).result.catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(cause);
});

it('reports progress, and stops', async () => {
  const scenarios = { kind: 'generated', count: 200_000, low: 0, high: 1, draw: 'common', seed: 1 } as const;
  const shares: number[] = [];
  const run = evaluate(spiral(30, 3, { scenarios }), plan(), {
    onProgress(share) {
      shares.push(share);
      run.cancel();
    },
  });
  expect(await run.result).toMatchObject({ status: 'unknown', stopped: 'cancelled' });
  expect(shares[0]).toBeLessThan(1);
});
