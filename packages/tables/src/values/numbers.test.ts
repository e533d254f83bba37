import { expect, test } from 'vitest';
import { hasUnit, isPlaceholder, readNumber } from './numbers.ts';

test.each([
  ['1,203,000', 1203000, undefined],
  ['1.203.000', undefined, 1203000],
  ['1,204', 1204, 1.204],
  ['1.204', 1.204, 1204],
  ['0.204', 0.204, undefined],
  ['1\u202f234,50', undefined, 1234.5],
  ["1'234.5", 1234.5, undefined],
  ['12,34,567', 1234567, undefined],
  ['.097', 0.097, undefined],
  ['−0.4%', -0.4, undefined],
  ['+1,5 %', undefined, 1.5],
  ['-$5', -5, -5],
  ['US$ -5', -5, -5],
  ['(1,200.50)', -1200.5, undefined],
  ['1.225E+01', 12.25, undefined],
  ['5.97×10^24', 5.97e24, undefined],
  ['９.５０', 9.5, undefined],
  ['40.712775999999998', 40.712776, undefined],
  ['-0.0', 0, undefined],
])('%s is %s with a decimal point and %s with a decimal comma', (text, point, comma) => {
  expect([readNumber(text, '.')?.value, readNumber(text, ',')?.value]).toEqual([point, comma]);
});

test.each([
  ...['', '-', '$', 'e5', '007', '1.2.3', '1,23,4', '1,234 567', '087 123 4567', '12-14', '10²', '5A', '(1)'],
  ...['--5', '$5%', '9007199254740993', '0.1234567890123456789', '1e999', '1e-999'],
])('%j is no number', (text) => expect(readNumber(text, '.')).toBeUndefined());

test('a unit is kept apart, and must be that of the column', () => {
  const fits = (text, unit) => hasUnit(readNumber(text, '.'), unit);
  expect(['5 kg', '€5', '5%'].map((text) => readNumber(text, '.').unit)).toEqual(['kg', '€', '%']);
  expect([fits('5', '€'), fits('0', '%'), fits('5', undefined)]).toEqual([true, true, true]);
  expect([fits('$5', '€'), fits('0.5', '%'), fits('5%', undefined)]).toEqual([false, false, false]);
});

test('placeholders', () => {
  expect(['N/A', 'n.a.', '—', '..', '#DIV/0!', 'NaN'].every(isPlaceholder)).toBe(true);
  expect(['0', 'no', '-1', '<5'].some(isPlaceholder)).toBe(false);
});
