import { expect, test } from 'vitest';
import { names } from '../../../test/support/names.ts';

const { sortNames } = names;

test('initials and abbreviations', () => {
  expect(
    ['J.R.R. Reid', 'Jean-Luc van der Heide', 'María del Carmen Soto Ruiz'].map((name) =>
      names.initials(name),
    ),
  ).toEqual(['JRRR', 'JLV', 'MCSR']);
  expect(names.initials('Éamon Ó hAodha', { from: 'core' })).toBe('ÉA');
  expect(names.abbreviate("Dr. Hugh John O'Reilly Jr.")).toBe("HJ O'Reilly");
});

test.each([
  [
    {},
    [
      'Seán Ó hAodha',
      'Áine Ní Bhriain',
      'Brian Ó Briain',
      'Tom Briars',
      'Ann McCabe',
      'Ana Soto Ruiz',
      'Ana Sotomayor',
    ],
  ],
  [{ convention: 'library' }, ['Ann van der Heide', 'Ann MacNeill', 'Ann Martin', 'Ann McCabe']],
  [{ convention: 'library', mcAsMac: true }, ['Ann McCabe', 'Ann MacNeill', 'Ann Martin']],
  [{ convention: 'as-written' }, ["Ann O'Brien", 'Bo O Brien', 'Cy Obrien', 'Ann van der Heide']],
])('sorting with %j', (options, sorted) => expect(sortNames(sorted.toReversed(), options)).toEqual(sorted));
