import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse, parseFile } from '../../../src/language/index.js';
import { allSteps, isKeyword } from '../../../src/language/syntax/automaton.js';
import { folderWith, FRAME, instanceOf, PRODUCT, QUAY } from '../support.js';

const STATEMENTS = [
  'instance "A \\"full\\" file"',
  'horizon 2 weeks',
  'product Milk { price 1e2 discount 1/5 per week shelf life 1 week }',
  'fleet { route cost 40 vehicles 2 distance cost 1.2 capacity 144.5 }',
  'depot Hub at (-1, 2e-1) { holding cost .3 supply [193, 7] stock 510 }',
  'retailer Quay at (3, 4) { stock 1 demand [6, 6.5] capacity 19 holding cost 0.23 }',
  'distances rounded',
  'scenarios 1000 { seed 7 demand -10% to +40% draw even }',
  'robust { budget 2.5 deviation 0.1 form published scenarios 100 }',
  'solve { model stochastic method branch-and-cut time limit 1.5 min gap 0.07% }',
];
const FULL = {
  title: 'A "full" file',
  periods: 2,
  timeUnit: 'week',
  product: { name: 'Milk', price: 100, discount: 0.2, shelfLife: 1 },
  fleet: { vehicles: 2, capacity: 144.5, distanceCost: 1.2, routeCost: 40 },
  depot: { name: 'Hub', position: { x: -1, y: 0.2 }, stock: 510, supply: [193, 7], holdingCost: 0.3 },
  retailers: [
    { name: 'Quay', position: { x: 3, y: 4 }, demand: [6, 6.5], stock: 1, capacity: 19, holdingCost: 0.23 },
  ],
  distances: { kind: 'rounded' },
  scenarios: { kind: 'generated', count: 1000, low: -0.1, high: 0.4, draw: 'even', seed: 7 },
  robust: { budget: 2.5, deviation: 0.1, form: 'published', scenarios: 100 },
  settings: { model: 'stochastic', method: 'branch-and-cut', timeLimit: 90, gap: 0.0007 },
};
const keywords = [...new Set(allSteps().map(({ symbol }) => symbol))].filter(isKeyword);
const text = STATEMENTS.join('\n');

test.each([
  ['as it is', text],
  ['backwards on one line', STATEMENTS.toReversed().join(' ')],
  [
    'in capitals',
    text.replace(/[a-z][a-z-]*/g, (word) => (keywords.includes(word) ? word.toUpperCase() : word)),
  ],
  [
    'with a token a line',
    `${STATEMENTS[0]} ${STATEMENTS.slice(1)
      .join(' ')
      .replace(/ |(?=[%/,+\])])|(?<=[/+[(])/g, '\r\n')}`,
  ],
  ['with comments', text.replaceAll(', ', ' /* a */ , // b\n').replaceAll('{', '/***/{')],
  ['with odd spaces', `\uFEFF${STATEMENTS[0]}\r${STATEMENTS.slice(1).join('\t').replaceAll(' ', '\u00A0')}`],
  ['without spare spaces', text.replace(/ ?([{}[\](),]) ?/g, '$1').replace('2 weeks', '2weeks')],
])('every statement is read %s', async (_, variant) => {
  expect(await instanceOf(variant)).toStrictEqual(FULL);
});

test('what is left out has its default', async () => {
  const instance = await instanceOf(
    `${FRAME.replace(' days', '')}${QUAY}${PRODUCT}scenarios 9 { demand 0 to 1 } robust { budget 1 }`,
    '/plans/week 12.pirp',
  );
  expect(instance).toMatchObject({
    title: 'week 12',
    timeUnit: 'period',
    product: { discount: 0 },
    fleet: { distanceCost: 1, routeCost: 0 },
    depot: { stock: 0, supply: null, holdingCost: 0 },
    retailers: [{ demand: [10, 10, 10], stock: 0, capacity: null, holdingCost: 0 }],
    distances: { kind: 'euclidean' },
    scenarios: { draw: 'common', seed: 1 },
    robust: { deviation: 1 / 15, form: 'reweighted' },
  });
});

test.each([
  ...keywords,
  'Demand',
  'S',
  'Müller',
  '店1',
  'दुकान',
  'متجر',
  'North-Gate',
  '_1',
  'e3',
  'END',
  'constructor',
  '__proto__',
])('%s serves as a name everywhere', async (name) => {
  const instance = await instanceOf(`instance ${name} horizon 1 fleet { vehicles 1 capacity 9 } depot Depot
      product ${name} { price 1 shelf life 1 } retailer ${name} { demand 4 } distances { Depot [0, 1] ${name} [2, 0] }
      scenario ${name} { demand +25% ${name} demand -50% } scenario Other { ${name} demand 3 demand 1 }`);
  expect([instance.title, instance.product!.name, instance.retailers[0].name]).toEqual([name, name, name]);
  expect(instance.scenarios).toEqual({
    kind: 'listed',
    list: [
      { name, probability: 0.5, demand: [[2]] },
      { name: 'Other', probability: 0.5, demand: [[3]] },
    ],
  });
});

test("a retailer's line in a scenario overrides the line for all, in either order", async () => {
  const { scenarios } = await instanceOf(`${FRAME}${PRODUCT}${QUAY}
    retailer "Café" at (1, 1) { demand [4, 8, 0] } retailer Mill at (2, 2) { demand 4 }
    scenario Usual probability 0.7
    scenario Hot probability 30% { Quay demand [60, 90, 120] demand +25% "Cafe\u0301" demand -1/2 }`);
  expect(scenarios!.list.map(({ probability, demand }) => [probability, demand.join(' ')])).toEqual([
    [0.7, '10,10,10 4,8,0 4,4,4'],
    [0.3, '60,90,120 2,4,0 5,5,5'],
  ]);
});

test("a matrix's columns follow its rows, whatever the order of the sites", async () => {
  const { distances } = await instanceOf(`${FRAME} retailer A { demand 1 } retailer B { demand 1 }
    distances { B [0, 1, 2] Hub [3, 0, 4] A [5, 6, 0] }`);
  expect(distances.rows.join(' ')).toBe('0,4,3 6,0,5 1,2,0');
});

test('data files are found beside the file, and add to what it declares', async () => {
  const folder = folderWith({
    'plan.pirp': Buffer.from(
      `\uFEFFretailers from ".\\shops.csv" ${FRAME}${PRODUCT}${QUAY} distances from "roads.csv" scenarios from "history.csv"`,
      'utf16le',
    ),
    'shops.csv': 'Name;Demand;Holding cost\r\nMühle;2,5;0,25\r\n',
    'roads.csv': ',Mühle,Hub,Quay\nHub,1,0,2\nQuay,3,4,0\nMühle,0,5,6\n',
    'history.csv': 'scenario,retailer,period,demand\nMay,Mühle,2,9\nJune,Quay,1,0\n',
  });
  const { instance, files, places } = await parseFile(join(folder, 'plan.pirp'));
  expect(instance!.retailers[1]).toMatchObject({ name: 'Mühle', demand: [2.5, 2.5, 2.5], holdingCost: 0.25 });
  expect(instance!.distances.rows.join(' ')).toBe('0,2,1 4,0,3 5,6,0');
  expect(instance!.scenarios!.list.map(({ demand }) => demand.join(' '))).toEqual([
    '10,10,10 2.5,9,2.5',
    '0,10,10 2.5,2.5,2.5',
  ]);
  expect(files).toEqual(['shops.csv', 'roads.csv', 'history.csv'].map((name) => join(folder, name)));
  expect(places.retailers.map(({ cell }) => cell)).toEqual([undefined, { file: files[0], row: 2 }]);
});

test("a data file's fault lies on its path, with the row and column", async () => {
  const folder = folderWith({ 'shops.csv': 'name,x,y,demand\nMill,1,2,5\nQuay,1,2,many\n' });
  const text = `${FRAME}${PRODUCT}retailers from "shops.csv"\nscenario Hot { Quay demand +5% }`;
  expect((await parse(text, { path: join(folder, 'plan.pirp') })).diagnostics).toMatchObject([
    {
      message: expect.stringMatching(/^shops.csv, row 3, column 4: .*many/),
      range: { start: { line: 4, character: 15 } },
      cell: { file: join(folder, 'shops.csv'), row: 3, column: 4 },
    },
  ]);
});
