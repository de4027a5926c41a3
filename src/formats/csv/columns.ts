import { distance } from 'fastest-levenshtein';
import { quoted } from '../numbers.js';
import type { FaultList } from './faults.js';
import { Table } from './table.js';

export interface ColumnNames {
  /** Each column's name, with the other headings that mean it when the name itself is absent. */
  names: Record<string, string[]>;
  /** Further headings, which stand for themselves. */
  pattern?: RegExp;
  /** What a header holds, in words. */
  expected: string;
}

/** A heading without its case, spacing and unit: `Holding_Cost (€)` is `holdingcost`, and `Demand day 01` is `demand1`. */
function headingKey(heading: string): string {
  return heading
    .slice(0, 200)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[([][^\d()[\]]*[)\]]/g, '')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/^(\p{L}+?)(?:period|day|week|hour)?0*(\d+)$/u, '$1$2');
}

/** A table whose columns go by their headings, in any order. Other columns are left alone. */
export class Columns {
  private readonly indices = new Map<string, number>();

  private constructor(readonly table: Table) {}

  static open(
    text: string,
    { names, pattern, expected }: ColumnNames,
    faults: FaultList,
  ): Columns | undefined {
    const spellings = (name: string): string[] => [name, ...(names[name] ?? [])].map(headingKey);
    const known = new Set(Object.keys(names).flatMap(spellings));
    const recognise = (cells: string[]): number =>
      new Set(cells.map(headingKey).filter((key) => known.has(key) || pattern?.test(key))).size;
    const table = Table.open(text, recognise, expected, faults);
    if (!table) return undefined;
    const columns = new Columns(table);
    const keys = table.header.cells.map(headingKey);
    const further = new Set(keys.filter((key) => pattern?.test(key)));
    for (const name of [...Object.keys(names), ...further]) {
      const key = spellings(name).find((spelling) => keys.includes(spelling));
      if (key === undefined) continue;
      columns.indices.set(name, keys.indexOf(key));
      const again = keys.indexOf(key, keys.indexOf(key) + 1);
      if (again < 0) continue;
      const message = `The column ${quoted(name)} is also column ${keys.indexOf(key) + 1}. Rename one of them.`;
      faults.error('csv-repeated', message, columns.heading(again));
      if (faults.full) break;
    }
    return columns;
  }

  get names(): string[] {
    return [...this.indices.keys()];
  }

  /** From 0. */
  index(name: string): number | undefined {
    return this.indices.get(name);
  }

  heading(index: number): { row: number; column: number } {
    return { row: this.table.header.number, column: index + 1 };
  }

  /** Reports each of these columns that is absent. */
  require(...names: string[]): void {
    const { faults, header } = this.table;
    for (const name of names.filter((name) => !this.indices.has(name))) {
      const near = this.lookalike(name);
      const hint = near < 0 ? '' : ` Is ${quoted(header.cells[near])} meant?`;
      const place = near < 0 ? { row: header.number } : this.heading(near);
      faults.error('csv-header', `The header has no column ${quoted(name)}.${hint}`, place);
    }
  }

  /** An optional column under a wrong heading would give every row the default, so that is pointed out. */
  suspect(...names: string[]): void {
    const { faults, header } = this.table;
    for (const name of names.filter((name) => !this.indices.has(name))) {
      const near = this.lookalike(name);
      if (near < 0) continue;
      const message = `The column ${quoted(header.cells[near])} is not read. To use it, name it ${quoted(name)}.`;
      faults.warn('csv-ignored-column', message, this.heading(near));
    }
  }

  private lookalike(name: string): number {
    const wanted = headingKey(name);
    const used = new Set(this.indices.values());
    return this.table.header.cells.map(headingKey).findIndex((key, index) => {
      if (used.has(index) || key.length < 3 || wanted.length < 3) return false;
      return (
        key.includes(wanted) || wanted.startsWith(key) || distance(key, wanted) <= (wanted.length + 3) / 4
      );
    });
  }
}
