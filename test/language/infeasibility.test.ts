import { expect, test } from 'vitest';
import { explainInfeasibility, parse } from '../../src/language/index.js';
import { edited, FRAME } from './support.js';

test('shortfalls lie on the demand, and cures on the number that they change', async () => {
  const text = `${FRAME}retailer Quay at (3, 4) {\n  demand 30\n  capacity 20\n}`;
  const parsed = await parse(text);
  const infeasibility = {
    shortfalls: [1, 3].map((period) => ({ retailer: 'Quay', period, quantity: 10 })),
    cures: [
      { message: 'Raise it.', changes: [{ what: 'retailer-capacity', retailer: 'Quay', from: 20, to: 30 }] },
    ],
  };
  const [shortfall, cure, ...rest] = explainInfeasibility(parsed, {
    instance: parsed.instance,
    infeasibility,
  });
  expect(shortfall).toMatchObject({
    code: 'shortfall',
    message: 'No plan meets all demand: "Quay" falls short by 10 in day 1 and 10 in day 3.',
    range: { start: { line: 4 } },
  });
  expect(cure).toMatchObject({ code: 'cure', message: 'Raise it.', range: { start: { line: 5 } } });
  expect(rest).toEqual([]);
  expect((await parse(edited(text, cure.fixes![0].edits))).diagnostics).toEqual([]);
  expect(explainInfeasibility(parsed, { instance: parsed.instance })).toEqual([]);
});
