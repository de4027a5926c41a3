/** A place in a table. Rows and columns count from 1, as in a spreadsheet. */
export interface CsvPlace {
  row?: number;
  column?: number;
}

export type CsvFaultCode =
  | 'csv-syntax'
  | 'csv-header'
  | 'csv-ignored-column'
  | 'csv-row-length'
  | 'csv-number'
  | 'csv-ambiguous-number'
  | 'csv-range'
  | 'csv-missing'
  | 'csv-repeated'
  | 'csv-unknown-name'
  | 'csv-limit';

export interface CsvFault extends CsvPlace {
  severity: 'error' | 'warning';
  code: CsvFaultCode;
  /** The cause, without the place. */
  message: string;
}

export function describeFault(file: string, { row, column, message }: CsvFault): string {
  return `${[file, row && `row ${row}`, column && `column ${column}`].filter(Boolean).join(', ')}: ${message}`;
}

const MOST_ERRORS = 20;
const MOST_WARNINGS_OF_A_KIND = 3;

/** Collects a table's faults, and keeps few enough to read. */
export class FaultList {
  readonly list: CsvFault[] = [];
  private errors = 0;
  private readonly warnings = new Map<CsvFaultCode, number>();

  get failed(): boolean {
    return this.errors > 0;
  }

  /** Reading on would show nothing more. */
  get full(): boolean {
    return this.errors >= MOST_ERRORS;
  }

  error(code: CsvFaultCode, message: string, place: CsvPlace = {}): undefined {
    if (!this.full) this.list.push({ severity: 'error', code, message, ...place });
    this.errors++;
  }

  /** An error after which the rest of the table is not read. */
  fatal(code: CsvFaultCode, message: string, place: CsvPlace = {}): undefined {
    this.error(code, message, place);
    this.errors = MOST_ERRORS;
  }

  warn(code: CsvFaultCode, message: string, place: CsvPlace = {}): void {
    const earlier = this.warnings.get(code) ?? 0;
    this.warnings.set(code, earlier + 1);
    if (earlier < MOST_WARNINGS_OF_A_KIND) this.list.push({ severity: 'warning', code, message, ...place });
  }
}
