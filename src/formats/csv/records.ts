import Papa from 'papaparse';

/** One row of a file, with its cells tidied. */
export interface CsvRow {
  /** From 1, empty rows included. */
  number: number;
  cells: string[];
  /** A quoted cell does not end where it should. */
  broken: boolean;
}

/** Drops the spaces around a cell and the invisible characters in it, and makes each no-break space a plain one. */
export function tidy(cell: string): string {
  if (/^[ -~]*$/.test(cell)) return cell.trim();
  return cell
    .replace(/[\u00AD\u200B\u200E\u200F\u2060\uFEFF]/g, '')
    .replace(/\s/g, ' ')
    .trim()
    .normalize('NFC');
}

/** Visits each row that is not empty, until `visit` returns false. Line ends must be `\n`. */
export function eachRecord(text: string, delimiter: string, visit: (row: CsvRow) => boolean): void {
  let number = 0;
  Papa.parse<string[]>(withoutPadding(text, delimiter), {
    delimiter,
    newline: '\n',
    // The fast mode splits the whole text before the first row is visited.
    fastMode: false,
    step({ data, errors }, parser) {
      number++;
      const cells = data.map(tidy);
      if (cells.some(Boolean) && !visit({ number, cells, broken: errors.length > 0 })) parser.abort();
    },
  });
}

/** People type `a, "b"`; the parser would take those quotes as part of the cell. */
function withoutPadding(text: string, delimiter: string): string {
  if (!/[ \u00A0]"|"[ \u00A0]/.test(text)) return text;
  const quotedCell = new RegExp(`(^|[${delimiter}])[ \\u00A0]*("[^"]*(?:""[^"]*){0,1000}")[ \\u00A0]*`, 'gm');
  return text.replace(quotedCell, '$1$2');
}
