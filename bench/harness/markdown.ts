const LEAST_WIDTH = 9;

/** Prints a table's head at once, and gives the function that prints each row as it comes. */
export function startTable(headings: string[], labelWidth = 0): (...cells: string[]) => void {
  const widths = headings.map((heading, k) => Math.max(heading.length, k === 0 ? labelWidth : LEAST_WIDTH));
  const row = (...cells: string[]): void => {
    const padded = widths.map((width, k) =>
      k === 0 ? cells[k].padEnd(width) : (cells[k] ?? '').padStart(width),
    );
    console.log(`| ${padded.join(' | ')} |`);
  };
  console.log();
  row(...headings);
  row(...widths.map((width, k) => (k === 0 ? '-'.repeat(width) : `${'-'.repeat(width - 1)}:`)));
  return row;
}

export function fixed(value: number | null | undefined, digits = 2): string {
  return typeof value === 'number' && Number.isFinite(value)
    ? value.toFixed(digits).replace(/^-(?=[0.]+$)/, '')
    : '-';
}

export function percent(share: number | null | undefined, digits = 3): string {
  return typeof share === 'number' && Number.isFinite(share) ? `${fixed(share * 100, digits)}%` : '-';
}
