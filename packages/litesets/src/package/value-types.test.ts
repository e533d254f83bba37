import { expect, test } from 'vitest';
import { columnType } from './value-types.ts';

const manyNames = Object.fromEntries(Array.from({ length: 50 }, (_, index) => [`k${index}`, index]));

test.each([
  ['text', true, ['a'], 'string | null'],
  ['integer', false, [1, 2n ** 60n], 'number | bigint'],
  ['any', false, [1, null], 'number | null'],
  ['json', true, [['a'], [], null], 'string[] | null'],
  ['json', false, [[1, 'a', [true]]], '(boolean[] | number | string)[]'],
  ['json', false, [{ a: 1, 'b c': 'x' }, { a: null }], "{ a: null | number; 'b c'?: string }"],
  ['json', false, [manyNames], '{ [key: string]: number }'],
  ['json', false, [[]], 'unknown[]'],
  ['json', true, [null], 'unknown'],
])('%s column %#', (type, isNullable, values, expected) => {
  expect(columnType({ type, isNullable, values })).toBe(expected);
});
