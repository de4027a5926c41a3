import { closest, distance } from 'fastest-levenshtein';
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
  if (candidates.length === 0 || name.length > 200) return '';
  const nearest = closest(name, candidates);
  return distance(name, nearest) <= Math.max(1, name.length / 3) ? ` Is ${quoted(nearest)} meant?` : '';
}
