import { eastAsianWidth } from 'get-east-asian-width';
import { printable } from '../terminal.js';

const LINE_WIDTH = 100;

/** The columns that a terminal gives the text. */
function width(text: string): number {
  if (/^[ -~→]*$/.test(text)) return text.length;
  const spacing = [...printable(text).replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, '')];
  return spacing.reduce((sum, character) => sum + eastAsianWidth(character.codePointAt(0)!), 0);
}

/** Labels on the left, and each column of figures set right. */
export function table(rows: string[][]): string[] {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, k) => (widths[k] = Math.max(widths[k] ?? 0, width(cell))));
  const padded = (cell: string, k: number): string => {
    const padding = ' '.repeat(widths[k] - width(cell));
    return k === 0 ? cell + padding : padding + cell;
  };
  return rows.map((row) => row.map(padded).join('   ').trimEnd());
}

/** Fills lines with parts that are never split. */
export function wrap(parts: string[], indent: string): string[] {
  const most = Math.min(LINE_WIDTH, process.stdout.columns || LINE_WIDTH);
  const lines: string[] = [];
  for (const part of parts) {
    const longer = `${lines.at(-1)} ${part}`;
    if (lines.length > 0 && width(longer) <= most) lines[lines.length - 1] = longer;
    else lines.push(indent + part);
  }
  return lines;
}

/** An empty line between the sections that have something to say. */
export function sections(...parts: string[][]): string[] {
  return parts.filter((lines) => lines.length > 0).flatMap((lines, k) => (k === 0 ? lines : ['', ...lines]));
}
