import { expect, test } from 'vitest';
import cases from '../../../test/fixtures/cases.json';
import { names } from '../../../test/support/names.ts';

const { parseName, sortKey } = names;

test.each(cases)('$call $args', ({ call, args, expect: expected }) => {
  const result = names[call](...args);
  if (expected.constructor === Object) expect(result).toMatchObject(expected);
  else expect(result).toEqual(expected);
});

const TEXT_FUNCTIONS =
  'isKnownIrishSurname isLikelyIrishSurname normalizeSpelling lookup suggest parseName parsePeople parseSurname segmentations sortKey abbreviate initials properCase upperCase irishForms searchKeys queryKeys';

test.each(TEXT_FUNCTIONS.split(' '))('%s refuses what is not a name', (name) => {
  for (const value of [undefined, null, 5, {}, ['a']]) expect(() => names[name](value)).toThrow(TypeError);
  expect(() => names[name]('a'.repeat(1001))).toThrow(RangeError);
  names[name]('𠮷'.repeat(1000));
});

test('a wrong option is named', () => {
  expect(() => sortKey('Reid', { convention: 'phone' })).toThrow(/convention must be one of core/);
  expect(() => parseName('Tom Reid', { order: 'last' })).toThrow(/order must be/);
  expect(() => names.suggest('Reid', { limit: -1 })).toThrow(/limit/);
});

test('fields without a surname are told what is missing', () => {
  expect(() => parseName({ given: 'Ann' })).toThrow(/`surname`.*has none.*surname: ''/);
});
