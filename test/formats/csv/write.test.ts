import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { writeCsv } from '../../../src/formats/csv/write.js';
import { deliveriesCsv } from '../../../src/formats/deliveries-csv.js';

test.each(['=1+1', '+1', '-A1', '@SUM(1)', ' =1', '\t=1', '＝1', '=1\n2'])('%j stays text', (name) => {
  expect(Papa.parse(writeCsv([[name, 1]]), { delimiter: ',', newline: '\n' }).data[0]).toEqual([
    `'${name}`,
    '1',
  ]);
});

test('numbers stay numbers, and a name cannot start a new cell', () => {
  expect(writeCsv([[-1.5, null, 'a;=1', 'b "c", d']])).toBe('-1.5,,"a;=1","b ""c"", d"\n');
});

test('deliveries go in driving order', () => {
  const stops = [
    { retailer: '=B', quantity: 0.1 + 0.2 },
    { retailer: 'A', quantity: 0 },
  ];
  const periods = [
    { period: 1, routes: [] },
    { period: 2, routes: [{ vehicle: 1, stops, load: 0.3, distance: 1, cost: 1 }] },
  ];
  expect(deliveriesCsv({ periods })).toBe(
    `period,vehicle,stop,retailer,quantity\n2,1,1,"'=B",0.3\n2,1,2,A,0\n`,
  );
});
