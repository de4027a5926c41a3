import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { parse, parseFile } from '../../src/language/index.js';
import { RULE_CODES } from '../../src/language/validation/codes.js';
import { edited, FRAME, PRODUCT, QUAY } from './support.js';

const fixture = (name) => fileURLToPath(new URL(`fixtures/rules/${name}.pirp`, import.meta.url));
const FROM_A_SOLVE = ['shortfall', 'cure'];

// A line that must get a diagnostic ends in `// error CODE` or `// warning CODE`. No other line may get one.
describe.each(RULE_CODES.filter((code) => !FROM_A_SOLVE.includes(code)))('%s', (code) => {
  test('is raised on the marked lines, and each quick fix removes it', async () => {
    const path = fixture(`${code}.raises`);
    const text = readFileSync(path, 'utf8');
    const marks = text
      .split('\n')
      .flatMap((line, k) => line.match(/(?<=\/\/ ).*/)?.map((m) => `${k} ${m}`) ?? []);
    const { diagnostics, instance } = await parseFile(path);
    expect(marks.join()).toContain(code);
    expect(diagnostics.map((d) => `${d.range.start.line} ${d.severity} ${d.code}`)).toEqual(marks);
    expect(instance === undefined).toBe(marks.join().includes('error'));
    for (const fix of diagnostics.flatMap(({ fixes }) => fixes ?? [])) {
      const after = await parse(edited(text, fix.edits), { path });
      expect(after.diagnostics.length, fix.title).toBeLessThan(diagnostics.length);
    }
  });

  test('is not raised on its nearest sound file', async () => {
    expect((await parseFile(fixture(`${code}.passes`))).diagnostics).toEqual([]);
  });
});

const messages = async (text) => (await parse(text)).diagnostics.map((d) => `${d.severity}: ${d.message}`);

test('a shortfall means no plan with known demand, and lost sales with scenarios', async () => {
  const text = `${FRAME}${PRODUCT}retailer Quay at (3, 4) { demand 30  capacity 20 }\n`;
  const fact = 'warning: "Quay" has a demand of 30 in day 1, but holds only 20.';
  expect(await messages(text)).toEqual([`${fact} No plan can meet it.`]);
  expect(await messages(`${text}scenario Usual`)).toEqual([
    `${fact} At the declared demand, sales will be lost.`,
  ]);
});

test('a price that would fall below zero only after the horizon is a warning', async () => {
  expect(await messages(`${FRAME}${QUAY}product Bread { price 10  discount 20%  shelf life 7 }`)).toEqual([
    'warning: At 20% a day the price falls below zero at age 6, within the shelf life of 7 days.',
  ]);
});

test('a list that is too long by its decimal commas is mended as such', async () => {
  const text = `${FRAME}retailer Quay at (3, 4) { demand [1,5, 2, 3,25] }`;
  const [{ code, fixes }] = (await parse(text)).diagnostics;
  expect(code).toBe('decimal-comma');
  expect(edited(text, fixes![0].edits)).toContain('[1.5, 2, 3.25]');
});

test('the stated limits admit 1,000 retailers and 100,000 scenarios, and refuse their product', async () => {
  const many = Array.from({ length: 1000 }, (_, k) => `retailer R${k} at (${k}, 0) { demand 0 }\n`).join('');
  const scenarios = `${PRODUCT}scenarios 100000 { demand +0% to +1% }`;
  expect(await messages(FRAME + many)).toEqual([]);
  expect(await messages(FRAME + QUAY + scenarios)).toEqual([]);
  expect(await messages(FRAME + many + scenarios)).toEqual([
    expect.stringContaining('retailers × periods × scenarios'),
  ]);
});

test('a text too large for a syntax tree is refused before one is built', async () => {
  expect(await messages(`${FRAME}retailer Quay { demand [${'1,'.repeat(50_000)}1] }`)).toEqual([
    'error: Here the file passes the limit of 3,001 numbers in a list.',
  ]);
  expect(await messages('{'.repeat(1_000_001))).toEqual([
    'error: Here the file passes the limit of 1,000,000 words and signs.',
  ]);
});
