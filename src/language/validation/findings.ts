import type { Diagnostic, Fix, Range } from '../parsed.js';
import type { RuleCode } from './codes.js';

/** Past this many of one rule, more would only be in the way. */
const MOST_OF_A_RULE = 100;

/** Collects what the rules find. */
export class Findings {
  readonly list: Diagnostic[] = [];
  failed = false;
  private readonly counts = new Map<string, number>();

  error(code: RuleCode, range: Range, message: string, ...fixes: Fix[]): void {
    this.add({ severity: 'error', code, range, message, ...(fixes.length > 0 && { fixes }) });
  }

  warn(code: RuleCode, range: Range, message: string, ...fixes: Fix[]): void {
    this.add({ severity: 'warning', code, range, message, ...(fixes.length > 0 && { fixes }) });
  }

  add(diagnostic: Diagnostic): void {
    this.failed ||= diagnostic.severity === 'error';
    const key = diagnostic.severity + diagnostic.code;
    this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
    if (!this.full(diagnostic.code, diagnostic.severity)) this.list.push(diagnostic);
  }

  full(code: RuleCode, severity = 'error'): boolean {
    return (this.counts.get(severity + code) ?? 0) > MOST_OF_A_RULE;
  }
}

export function replacement(range: Range, newText: string, title = `Change to ${newText}`): Fix {
  return { title, edits: [{ range, newText }] };
}

export function insertion(at: Range['start'], newText: string, title: string): Fix {
  return replacement({ start: at, end: at }, newText, title);
}
