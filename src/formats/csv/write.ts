import Papa from 'papaparse';

export type Cell = string | number | boolean | null | undefined;

/** Text that a spreadsheet would run as a formula, even after spaces or in full-width signs. */
const FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

/** CSV with commas and decimal points. Text that looks like a formula gets a leading apostrophe; numbers do not. */
export function writeCsv(rows: Cell[][]): string {
  const text = Papa.unparse(rows, {
    newline: '\n',
    escapeFormulae: FORMULA,
    // A spreadsheet that splits at semicolons or tabs must not find a new cell inside a name.
    quotes: (cell: unknown) => typeof cell === 'string' && /[;\t]/.test(cell),
  });
  return `${text}\n`;
}
