import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { edited, FRAME, PRODUCT, QUAY } from '../support.js';
import { startEditor } from './client.js';

const { open, capabilities } = await startEditor();
const ask = async (text, method, params?) => (await open(text)).ask(method, params);

describe('hover', () => {
  test.each([
    ['fleet { route c|ost 4 }', /\*\*route cost\*\*[^]*Unit: money per vehicle[^]*Default: 0/],
    [
      'horizon 3 days pro|duct P { price 12 discount 20% shelf life 2 }',
      /0 days \| 12 .*\n.*1 day \| 9.6 .*\n.*2 days \| 7.2 /,
    ],
    [
      `${FRAME}retailer Qu|ay { demand [10, 20, 30] stock 30 capacity 80 }`,
      /stock covers 1.5 days.*shelf covers 4 days/,
    ],
    [
      'scenarios 100 rob|ust { budget 5 }',
      /keeps 66.7% .* other 33.3% goes to the least profitable 5 .* 6.67% each/,
    ],
    ['rob|ust { budget 5 form published }', /taken off .* most profitable 5/],
    ['retailer "[a](b)|" { demand 1 }', /\\\[a\\\]\\\(b\\\)/],
  ])('%j', async (text, expected) => {
    expect((await ask(text, 'hover')).contents.value).toMatch(expected);
  });
});

describe('names', () => {
  const text = `${FRAME}${QUAY}scenario Quay { Qu|ay demand 1 }\ndistances { Hub [0, 1] "Quay" [1, 0] }`;

  test('lead to their declaration and their uses', async () => {
    expect(await ask(text, 'definition')).toMatchObject([
      { targetRange: { start: { line: 3, character: 9 } } },
    ]);
    const uses = await ask(text, 'references', { context: { includeDeclaration: false } });
    expect(uses.map(({ range }) => range.start.line)).toEqual([4, 5]);
  });

  test('are renamed everywhere, with quotes where they need them', async () => {
    const document = await open(text);
    const { changes } = await document.ask('rename', { newName: 'Old Pier' });
    expect(edited(document.text, changes[document.uri])).toBe(
      document.text.replace(/(?<!scenario )"?Quay"?/g, '"Old Pier"'),
    );
    await expect(document.ask('rename', { newName: 'Hub' })).rejects.toThrow('"Hub" is taken.');
  });
});

test('a quick fix is offered on its diagnostic', async () => {
  const document = await open(FRAME + QUAY + PRODUCT.replace('price', 'discount 20 price'));
  await expect.poll(document.diagnostics).toMatchObject([{ code: 'missing-percent', severity: 1 }]);
  const [{ range }] = document.diagnostics();
  const [{ edit }] = await document.ask('codeAction', { range, context: { diagnostics: [] } });
  expect(edited(document.text, edit.changes[document.uri])).toContain('discount 20% price');
});

test('the outline and the folds follow the blocks', async () => {
  const text = '// a\n// b\nhorizon 3 days\nretailer Quay {\n  holding cost 1\n}';
  expect(await ask(text, 'documentSymbol')).toMatchObject([
    { name: 'horizon', detail: '3 days' },
    { name: 'Quay', detail: 'retailer', children: [{ name: 'holding cost', detail: '1' }] },
  ]);
  expect(await ask(text, 'foldingRange')).toEqual([
    { startLine: 3, endLine: 4 },
    { startLine: 0, endLine: 1, kind: 'comment' },
  ]);
});

test('a keyword that serves as a name has the colour of a name', async () => {
  const { data } = await ask('depot depot { stock 5 } horizon 2 days', 'semanticTokens/full');
  const types = data
    .filter((_, k) => k % 5 === 3)
    .map((k) => capabilities.semanticTokensProvider.legend.tokenTypes[k]);
  expect(types).toEqual(['keyword', 'class', 'property', 'number', 'keyword', 'number', 'enumMember']);
});

describe('the formatter', () => {
  const format = async (text) =>
    edited(text, await ask(text, 'formatting', { options: { insertSpaces: true, tabSize: 2 } }));

  test('lays out a file, keeps its comments, and changes nothing a second time', async () => {
    const formatted =
      await format(`\n\n// top\nHORIZON   3 Days fleet{vehicles 2 capacity 9}\n\n\n\nretailer A at( 1 ,- 2 )\n{ // why\n
demand[1,2,\n3] /* inline */ stock 1\n      // last\n}product P{discount 1 / 5 price\n1   // each\n}`);
    expect(formatted).toBe(`// top
horizon 3 days
fleet { vehicles 2  capacity 9 }

retailer A at (1, -2) { // why

  demand [1, 2,
    3] /* inline */
  stock 1
  // last
}
product P {
  discount 1/5
  price 1   // each
}
`);
    expect(await format(formatted)).toBe(formatted);
  });

  test('leaves a file with a syntax error alone, and the examples too', async () => {
    const folder = new URL('../../../examples/', import.meta.url);
    const examples = readdirSync(folder).filter((name) => name.endsWith('.pirp'));
    for (const text of [
      'fleet  { vehicles }',
      ...examples.map((name) => readFileSync(new URL(name, folder), 'utf8')),
    ]) {
      expect(await format(text)).toBe(text);
    }
  });
});
