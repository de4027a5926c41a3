import type { Position, Retailer } from '../../solver/model/instance.js';
import { LIMITS, sizeFault } from '../../solver/model/limits.js';
import { quoted } from '../numbers.js';
import { Columns, type ColumnNames } from './columns.js';
import { FaultList, type CsvFault } from './faults.js';
import { NumberCells, type Range } from './number-cells.js';
import type { CsvRow } from './records.js';

export interface RetailerRow extends Retailer {
  row: number;
}

const PERIOD_DEMAND = /^demand(\d+)$/;
const COLUMNS: ColumnNames = {
  names: {
    name: ['retailer'],
    x: [],
    y: [],
    lat: ['latitude'],
    lon: ['longitude', 'lng', 'long'],
    demand: [],
    stock: ['opening stock'],
    capacity: [],
    'holding cost': ['holding costs'],
  },
  pattern: PERIOD_DEMAND,
  expected: 'the columns name, x, y (or lat, lon) and demand',
};
const PLANE: Range = [-LIMITS.magnitude, LIMITS.magnitude];
const RANGES: Record<string, Range> = { x: PLANE, y: PLANE, lat: [-90, 90], lon: [-180, 180] };

/** Reads the file of `retailers from`. Rows with an error are left out. */
export function readRetailerTable(
  text: string,
  periods: number,
): { retailers: RetailerRow[]; faults: CsvFault[] } {
  const faults = new FaultList();
  const retailers: RetailerRow[] = [];
  const columns = Columns.open(text, COLUMNS, faults);
  if (!columns) return { retailers, faults: faults.list };
  columns.require('name');
  columns.suspect('stock', 'capacity', 'holding cost');
  const axes = positionColumns(columns);
  const demands = demandColumns(columns, periods);
  if (faults.failed) return { retailers, faults: faults.list };

  const numeric = [...axes, ...demands, 'stock', 'capacity', 'holding cost'];
  const numbers = new NumberCells(
    columns.table,
    numeric.flatMap((name) => columns.index(name) ?? []),
  );
  const rowOfName = new Map<string, number>();
  columns.table.eachRow((row: CsvRow) => {
    const cell = (name: string): string => row.cells[columns.index(name) ?? -1] ?? '';
    const place = (name: string): { row: number; column: number } => ({
      row: row.number,
      column: columns.index(name)! + 1,
    });
    const number = (name: string): number =>
      numbers.read(
        row,
        columns.index(name)!,
        name.replace(PERIOD_DEMAND, 'demand of period $1'),
        RANGES[name],
      ) ?? NaN;

    const tooLarge = sizeFault(rowOfName.size + 1, periods);
    if (tooLarge) return faults.fatal('csv-limit', tooLarge, { row: row.number });
    const name = cell('name');
    if (!name) return faults.error('csv-missing', 'The name is missing.', place('name'));
    if (rowOfName.has(name)) {
      return faults.error(
        'csv-repeated',
        `${quoted(name)} is also in row ${rowOfName.get(name)}.`,
        place('name'),
      );
    }
    rowOfName.set(name, row.number);
    if (/^((grand |sub)?totals?|sum):?$/i.test(name)) {
      faults.warn(
        'csv-repeated',
        `${quoted(name)} is read as a retailer. If the row is a sum, delete it.`,
        place('name'),
      );
    }

    const coordinates = axes.some(cell) ? axes.map((axis) => [axis, number(axis)] as const) : [];
    const demand = demands.map(number);
    const stock = cell('stock') ? number('stock') : 0;
    const capacity = /^(unlimited)?$/i.test(cell('capacity')) ? null : number('capacity');
    const holdingCost = cell('holding cost') ? number('holding cost') : 0;
    if ([...coordinates.flat(), ...demand, stock, capacity, holdingCost].includes(NaN)) return;
    if (capacity !== null && stock > capacity) {
      return faults.error(
        'csv-range',
        `The stock of ${stock} is above the capacity of ${capacity}.`,
        place('stock'),
      );
    }
    retailers.push({
      name,
      ...(coordinates.length > 0 && { position: Object.fromEntries(coordinates) as Position }),
      demand: demand.length === periods ? demand : Array(periods).fill(demand[0]),
      stock,
      capacity,
      holdingCost,
      row: row.number,
    });
  });
  return { retailers, faults: faults.list };
}

function positionColumns(columns: Columns): string[] {
  const present = (name: string): boolean => columns.index(name) !== undefined;
  const pairs = [
    ['x', 'y'],
    ['lat', 'lon'],
  ];
  const whole = pairs.filter((pair) => pair.every(present));
  if (whole.length > 1) {
    const message = 'The header has both x, y and lat, lon. Rename the pair that is not to be used.';
    columns.table.faults.error('csv-header', message, columns.heading(columns.index('lat')!));
  }
  const axes = whole[0] ?? pairs.find((pair) => pair.some(present)) ?? [];
  columns.require(...axes);
  return axes;
}

/** The one column for all periods, or a column for each. */
function demandColumns(columns: Columns, periods: number): string[] {
  const { faults, header } = columns.table;
  const wanted = Array.from({ length: Math.min(periods, LIMITS.periods) }, (_, k) => `demand${k + 1}`);
  const numbered = columns.names.filter((name) => PERIOD_DEMAND.test(name));
  const outside = numbered.find((name) => !wanted.includes(name));
  if (outside) {
    const index = columns.index(outside)!;
    const message = `The column ${quoted(header.cells[index])} is not read: the periods are 1 to ${periods}.`;
    // Columns counted from 0 would put every demand in the wrong period.
    faults[outside === 'demand0' ? 'error' : 'warn']('csv-ignored-column', message, columns.heading(index));
  }
  if (!numbered.some((name) => wanted.includes(name))) {
    columns.require('demand');
    return ['demand'];
  }
  const single = columns.index('demand');
  const absent = wanted.findIndex((name) => columns.index(name) === undefined);
  if (single !== undefined) {
    const message =
      'The header has both "demand" and a demand for each period. Rename what is not to be used.';
    faults.error('csv-header', message, columns.heading(single));
  } else if (absent >= 0) {
    const message = `The horizon has ${periods} periods, but the header has no column "demand ${absent + 1}".`;
    faults.error('csv-header', message, { row: header.number });
  }
  return wanted;
}
