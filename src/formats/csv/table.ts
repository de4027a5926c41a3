import { quoted } from '../numbers.js';
import type { FaultList } from './faults.js';
import { eachRecord, type CsvRow } from './records.js';

const DELIMITERS = [',', ';', '\t', '|'];
/** How far down the header is looked for. */
const SAMPLE_ROWS = 50;
const SAMPLE_CHARACTERS = 1_000_000;

/** A header and the rows below it. Rows are parsed as they are visited, so a large file is never held as cells. */
export class Table {
  private constructor(
    private readonly text: string,
    readonly delimiter: string,
    readonly header: CsvRow,
    /** The first rows below the header. */
    readonly sample: CsvRow[],
    readonly faults: FaultList,
  ) {}

  /**
   * Finds the delimiter and the header together: the first row in which `recognise` counts the most names.
   * `expected` says what a header holds, for when there is none.
   */
  static open(
    source: string,
    recognise: (cells: string[]) => number,
    expected: string,
    faults: FaultList,
  ): Table | undefined {
    const text = source.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
    const declared = /^\n*"?sep=([,;\t|: ])/i.exec(text)?.[1];
    let best: { table: Table; score: number } | undefined;
    for (const delimiter of declared ? [declared] : DELIMITERS) {
      const rows: CsvRow[] = [];
      eachRecord(text.slice(0, SAMPLE_CHARACTERS), delimiter, (row) => rows.push(row) < SAMPLE_ROWS);
      for (const [k, row] of rows.entries()) {
        const score = recognise(row.cells);
        if (score <= (best?.score ?? 0)) continue;
        best = { score, table: new Table(text, delimiter, row, rows.slice(k + 1), faults) };
      }
    }
    if (best) return best.table;
    if (text.trim() === '')
      return faults.error('csv-header', `The file is empty. It needs a row with ${expected}.`);
    const separators = declared ? `${quoted(declared)}, as the sep= line says` : 'commas, semicolons or tabs';
    return faults.error(
      'csv-header',
      `No header found. Add a row with ${expected}, separated by ${separators}.`,
      {
        row: 1,
      },
    );
  }

  /** Visits every row below the header, sound or not, until `visit` returns false. */
  scan(visit: (row: CsvRow) => boolean): void {
    eachRecord(this.text, this.delimiter, (row) => row.number <= this.header.number || visit(row));
  }

  /** Visits the rows that line up with the header, and reports the others. */
  eachRow(visit: (row: CsvRow) => void): void {
    let rows = 0;
    this.scan((row) => {
      rows++;
      if (this.linesUp(row)) visit(row);
      return !this.faults.full;
    });
    if (rows === 0)
      this.faults.error('csv-missing', 'There are no rows below the header.', { row: this.header.number });
  }

  private linesUp({ number: row, cells, broken }: CsvRow): boolean {
    const width = this.header.cells.length;
    if (broken) {
      const message = 'A quoted cell is not closed. Inside quotes, write a quotation mark twice.';
      this.faults.fatal('csv-syntax', message, { row, column: cells.length });
      return false;
    }
    if (cells.length === width) return true;
    const counts = `This row has ${cells.length} ${cells.length === 1 ? 'cell' : 'cells'} and the header has ${width}.`;
    if (cells.slice(width).some(Boolean)) {
      const cure = `Put quotes around any name or number that holds ${quoted(this.delimiter)}.`;
      this.faults.error('csv-row-length', `${counts} ${cure}`, { row, column: width + 1 });
      return false;
    }
    if (cells.length > width || this.header.cells.slice(cells.length).some(Boolean)) {
      const column = Math.min(width, cells.length) + 1;
      this.faults.warn('csv-row-length', `${counts} Check that each value is in its column.`, {
        row,
        column,
      });
    }
    return true;
  }
}
