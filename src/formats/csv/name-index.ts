import { nearest } from '../nearest.js';
import { quoted } from '../numbers.js';
import { tidy } from './records.js';

/** A name without what typing it again may change: case, spacing, width, curly marks and a final full stop. */
export function looseName(name: string): string {
  return tidy(name)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/ +/g, ' ')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[‐–—]/g, '-')
    .replace(/\.$/, '');
}

/** Finds declared names in cells. Case and spacing may differ, as long as only one name fits. */
export class NameIndex {
  private readonly exact = new Map<string, number>();
  private readonly loose = new Map<string, number | undefined>();

  constructor(private readonly names: string[]) {
    names.forEach((name, index) => {
      this.exact.set(tidy(name), index);
      const key = looseName(name);
      this.loose.set(key, this.loose.has(key) ? undefined : index);
    });
  }

  find(cell: string): number | undefined {
    return cell ? (this.exact.get(cell) ?? this.loose.get(looseName(cell))) : undefined;
  }

  suggest(cell: string): string {
    return suggestion(cell, this.names);
  }
}

/** A sentence to add to a message, or nothing when no candidate is near. */
export function suggestion(name: string, candidates: string[]): string {
  const [meant] = name.length > 200 ? [] : nearest(name, candidates);
  return meant === undefined ? '' : ` Is ${quoted(meant)} meant?`;
}
