import { expect, test } from 'vitest';
import { amount, duration, share, wholeNumber } from '../../src/cli/options.js';

test('reads shares and times as the language writes them', () => {
  expect(['20%', '0.2', '.2', '1/5', '2e-1'].map(share)).toEqual(Array(5).fill(0.2));
  expect(['90', '90s', '1.5 min', '0.025h'].map(duration)).toEqual(Array(4).fill(90));
});

test.each([
  [share, ['20', '1/0', '0/0', '-1%', '0,2', '']],
  [duration, ['0', '5m', 'Infinity', '1e999']],
  [amount, ['0x10', '1,5', '12 EUR']],
  [wholeNumber(1, 64), ['0', '1.5', '65']],
])('refuses what it might misread (%#)', (read, texts) => {
  for (const text of texts) expect(() => read(text), text).toThrow('Give');
});
