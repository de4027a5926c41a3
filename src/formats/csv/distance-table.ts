import { quoted } from '../numbers.js';
import { FaultList, type CsvFault } from './faults.js';
import { NameIndex, suggestion } from './name-index.js';
import { NumberCells } from './number-cells.js';
import type { CsvRow } from './records.js';
import { Table } from './table.js';

const EXPECTED = 'the names of the depot and the retailers';

/**
 * Reads the file of `distances from`, and gives `rows[from][to]` in the order of `sites`.
 * The file may hold more sites, in any order.
 */
export function readDistanceTable(text: string, sites: string[]): { rows?: number[][]; faults: CsvFault[] } {
  const faults = new FaultList();
  const names = new NameIndex(sites);
  const table = Table.open(text, (cells) => countSites(cells, names), EXPECTED, faults);
  const columns = table && siteColumns(table, sites, names);
  if (!table || !columns || faults.failed) return { faults: faults.list };

  const label = labelColumn(table, columns, names);
  const numbers = new NumberCells(table, columns);
  const rows: number[][] = [];
  const rowOfSite: number[] = [];
  const others: string[] = [];
  const distance = (row: CsvRow, from: number, to: number): number => {
    if (from === to && /^[-–—x]?$/i.test(row.cells[columns[to]] ?? '')) return 0;
    const value = numbers.read(row, columns[to], 'distance') ?? 0;
    if (from !== to || value === 0) return value;
    const message = `The distance from ${quoted(sites[from])} to itself is taken as 0, not ${value}.`;
    faults.warn('csv-range', message, { row: row.number, column: columns[to] + 1 });
    return 0;
  };
  table.eachRow((row) => {
    const from = names.find(row.cells[label] ?? '');
    if (from === undefined) {
      if (others.length < sites.length) others.push(row.cells[label] ?? '');
    } else if (rows[from]) {
      const message = `${quoted(sites[from])} is also in row ${rowOfSite[from]}.`;
      faults.error('csv-repeated', message, { row: row.number, column: label + 1 });
    } else {
      rowOfSite[from] = row.number;
      rows[from] = sites.map((_, to) => distance(row, from, to));
    }
  });
  const absent = faults.failed ? [] : sites.filter((_, site) => !rows[site]);
  if (absent.length > 0) faults.error('csv-missing', lacking('row', absent, others), { column: label + 1 });
  return faults.failed ? { faults: faults.list } : { rows, faults: faults.list };
}

function countSites(cells: string[], names: NameIndex): number {
  return new Set(cells.flatMap((cell) => names.find(cell) ?? [])).size;
}

function siteColumns({ header, sample, faults }: Table, sites: string[], names: NameIndex): number[] {
  // R and some other programs leave out the corner cell.
  if (names.find(header.cells[0]) !== undefined && sample[0]?.cells.length === header.cells.length + 1) {
    header.cells.unshift('');
  }
  const columns: number[] = [];
  header.cells.forEach((cell, column) => {
    const site = names.find(cell);
    if (site === undefined) return;
    if (columns[site] !== undefined) {
      const message = `${quoted(sites[site])} is also column ${columns[site] + 1}.`;
      faults.error('csv-repeated', message, { row: header.number, column: column + 1 });
    }
    columns[site] = column;
  });
  const absent = sites.filter((_, site) => columns[site] === undefined);
  const others = header.cells.filter((cell) => cell && names.find(cell) === undefined);
  if (absent.length > 0)
    faults.error('csv-missing', lacking('column', absent, others), { row: header.number });
  return columns;
}

/** The names down the side are in the column that holds the most of them; mostly the first. */
function labelColumn({ header, sample }: Table, columns: number[], names: NameIndex): number {
  const distances = new Set(columns);
  const counts = header.cells.map((_, column) =>
    distances.has(column)
      ? -1
      : countSites(
          sample.map((row) => row.cells[column] ?? ''),
          names,
        ),
  );
  return counts.indexOf(counts.reduce((most, count) => Math.max(most, count)));
}

function lacking(what: 'row' | 'column', absent: string[], others: string[]): string {
  const more = absent.length > 1 ? `, nor for ${absent.length - 1} more of the sites` : '';
  return `There is no ${what} for ${quoted(absent[0])}${more}.${suggestion(absent[0], others)}`;
}
