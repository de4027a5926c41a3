import { expect, test } from 'vitest';
import { certainValue, readings } from '../../src/formats/numbers.js';

test.each([
  ['12', 12],
  ['.30', 0.3],
  ['0,25', 0.25],
  ['0,250', 0.25],
  ['1,234.5', 1234.5],
  ['1.234,5', 1234.5],
  ['1.234.567', 1234567],
  ['1\u00A0234,5', 1234.5],
  ['1\u202F234', 1234],
  ['1’234.5', 1234.5],
  ['1,23,456', 123456],
  ['1234,567', 1234.567],
  ['−4', -4],
  ['1,5E+03', 1500],
  ['１２', 12],
])('%s is %d beyond doubt', (cell, value) => {
  expect(certainValue(readings(cell))).toBe(value);
});

test('a mark before three digits has two readings', () => {
  expect(readings('1,234')).toEqual({ '.': 1234, ',': 1.234 });
  expect(readings('12.500')).toEqual({ '.': 12.5, ',': 12500 });
});

test.each([
  '',
  '-',
  '0x10',
  '1 2',
  '1.2.3',
  '12kg',
  '20%',
  'NaN',
  'Infinity',
  '10²',
  '1/2',
  '01.02.2024',
  '1,234 567',
])('"%s" is not a number', (cell) => expect(readings(cell)).toEqual({}));
