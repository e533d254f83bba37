import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editDistance } from '../names/edit-distance.ts';
import { isWithinEdits } from './field.ts';
import { FIELD_KINDS } from './kinds.ts';

test.each([
  ['birth-date', '1985-03-12', '1985-03-12', 'same'],
  ['birth-date', '1985-03-12', '85-03-12', 'same'],
  ['birth-date', '1985-03-12', '1985-12-03', 'day and month swapped in'],
  ['birth-date', '1985-03-12', '1958-03-12', 'one digit wrong in'],
  ['birth-date', '1985-03-12', '1985', 'same year in'],
  ['birth-date', '1985', '1985', 'same year in'],
  ['birth-date', '1985-03-12', '1985-11-30', 'similar'],
  ['birth-date', '1985-03-12', '1952-03-12', 'different'],
  ['birth-date', '1985', '1955', 'different'],
  ['birth-date', '1985-03-12', '1900-01-01', undefined],
  ['age', '34.5', '34', 'same'],
  ['age', '34', '35', 'almost the same'],
  ['age', '61', '4', 'different'],
  ['sex', 'male', 'female', 'different'],
  ['sex', 'male', '1', undefined],
  ['email', 'Ann Reid <Ann+club@example.org>', 'ann@example.org', 'same'],
  ['email', 'ann.reid@example.org', 'ann.reid@exmaple.org', 'almost the same'],
  ['email', 'ann.reid@example.org', 'ann.reid@work.example', 'same part before the @ in'],
  ['email', 'ann1@example.org', 'ann2@example.org', 'different'],
  ['phone', '+353 (0)87 555 0101', '087-555-0101', 'same'],
  ['phone', '00353875550101', '875550101', 'same'],
  ['phone', '1 (212) 555-0101 x12', '212.555.0101', 'same'],
  ['phone', '065 682 0101', '682 0101', 'same but for the area code in'],
  ['phone', '212 555 0101', '415 555 0101', 'different'],
  ['phone', '0000000000', '0000000000', undefined],
  ['postcode', 'v95x2y3', 'V95 X2Y3', 'same'],
  ['postcode', '02134-1234', '2134', 'same'],
  ['postcode', 'BS2 0EL', 'BS2 8QW', 'same area in'],
  ['address', '4 Mill Rd.', '4, Mill Road, Ennis', 'almost the same'],
  ['address', '4 Mill Road', '7 Mill Road', 'another house number in'],
  ['address', '4 Mill Road', '4 Quay Road', 'different'],
  ['address', '4 Mill Street', '4 Quay Street', 'different'],
  ['place', 'Co. Clare', 'Clare', 'almost the same'],
  ['place', 'Ennis', 'Sligo', 'different'],
  ['identifier', '007', '7', 'same'],
  ['personal-number', '1234567A', '1234576A', 'one digit wrong in'],
])('%s: %s against %s is %s', (kind, a, b, label) => {
  const { keyOf, compare } = FIELD_KINDS[kind];
  const level = (one, other) => (keyOf(one) && keyOf(other) ? compare(keyOf(one), keyOf(other)) : undefined);
  expect([level(a, b)?.label, level(b, a)?.label]).toEqual([label, label]);
});

test.each(Object.keys(FIELD_KINDS))('the levels of %s share out all pairs', (kind) => {
  for (const chance of ['m', 'u'])
    expect(FIELD_KINDS[kind].levels.reduce((sum, level) => sum + level[chance], 0)).toBeCloseTo(1, 1);
});

test('isWithinEdits agrees with the whole edit distance', () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), maxLength: 6 });
  fc.assert(
    fc.property(word, word, fc.nat(2), (a, b, edits) => {
      expect(isWithinEdits(a, b, edits)).toBe(editDistance(a, b, 9) <= edits);
    }),
  );
});
