import { distance } from 'fastest-levenshtein';

const letters = (text: string): string => [...text].sort().join('');

/** The candidates that `typed` may be a slip for, nearest first. Letter case is ignored. */
export function nearest(typed: string, candidates: string[]): string[] {
  const word = typed.toLowerCase();
  const slips = (candidate: string): number => {
    if (Math.abs(candidate.length - word.length) > 3) return Infinity;
    const edits = distance(word, candidate);
    // Two swapped letters are one slip.
    return edits === 2 && letters(word) === letters(candidate) ? 1 : edits;
  };
  return candidates
    .map((candidate) => ({ candidate, slips: slips(candidate.toLowerCase()) }))
    .filter(
      ({ candidate, slips }) => slips < candidate.length && slips <= Math.max(1, candidate.length / 3.5),
    )
    .sort((a, b) => a.slips - b.slips)
    .map(({ candidate }) => candidate);
}
