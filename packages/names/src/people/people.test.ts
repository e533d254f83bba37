import { expect, test } from 'vitest';
import { DATASET, lexiconOf, names } from '../../../../test/support/names.ts';
import { Knowledge } from '../lexicon/knowledge.ts';
import { bindNames } from '../names.ts';
import { FIELD_ROLES } from '../roles.ts';

const { parsePeople } = names;
const written = ({ title, given, middle, surname, suffix, note }) =>
  [title, given, middle, surname && `[${surname}]`, suffix, note && `(${note})`].filter(Boolean).join(' ');

test.each([
  ['Mr and Mrs J Smith', 'Mr J [Smith]; Mrs [Smith]'],
  ['Mr. & Mrs. John and Mary Smith', 'Mr. John [Smith]; Mrs. Mary [Smith]'],
  ['Smith, John & Mary', 'John [Smith]; Mary [Smith]'],
  ['SMITH JOHN A & MARY B', 'JOHN A [SMITH]; MARY B [SMITH]'],
  ['Mary Ann and John Smith', 'Mary Ann [Smith]; John [Smith]'],
  ['John Kelly and Mary Smith', 'John [Kelly]; Mary [Smith]'],
  ['Declan/Orla Kelly', 'Declan [Kelly]; Orla [Kelly]'],
  ['Seán agus Máire Uí Bhriain', 'Seán [Uí Bhriain]; Máire [Uí Bhriain]'],
  ['Juan y María García', 'Juan [García]; María [García]'],
  ['Declan, Orla and Seán Tierney', 'Declan [Tierney]; Orla [Tierney]; Seán [Tierney]'],
  ['Ann Church and Tom Hall', 'Ann [Church]; Tom [Hall]'],
  ['Hanley, C.J.; Breen, N.', 'C.J. [Hanley]; N. [Breen]'],
  ['Hanley, C. J., Breen, N., & de la Rosa, P.', 'C. J. [Hanley]; N. [Breen]; P. [de la Rosa]'],
  ['Wang X, Li Y, Kelly J, et al.', 'X [Wang]; Y [Li]; J [Kelly] (et al.)'],
  ['Colm Hanley, Nuala Breen', 'Colm [Hanley]; Nuala [Breen]'],
  ['Colm Hanley, Jr., Nuala Breen, PhD, and Wei Zhang', 'Colm [Hanley] Jr.; Nuala [Breen] PhD; Wei [Zhang]'],
  ['Colm Hanley, Chair and Nuala Breen (Treasurer)', 'Colm [Hanley] (Chair); Nuala [Breen] (Treasurer)'],
  ['Colm Hanley and family', 'Colm [Hanley] (and family)'],
  ['Colm Hanley and TBC', 'Colm [Hanley]'],
  [{ given: 'Declan & Orla', surname: 'Tierney' }, 'Declan [Tierney]; Orla [Tierney]'],
  [{ title: 'Mr & Mrs', given: 'J', surname: 'Tierney' }, 'Mr J [Tierney]; Mrs [Tierney]'],
])('%j is several people', (text, expected) => {
  const { kind, people } = parsePeople(text);
  expect([kind, people.map(written).join('; ')]).toEqual(['people', expected]);
});

test.each([
  [
    'person',
    'Church, Charlotte|Tom Hall|Noone|Murphy AB|Li Na|Christopher Null|Mr Guest|Martín González, José Luis|Karl von und zu Zedburg|' +
      'Colm Hanley, Head of Sales and Marketing|Colm Hanley c/o Declan and Orla Walsh|Ann Reid, University College Cork|Budi Agus Santoso',
  ],
  [
    'organisation',
    "Hanley & Breen|Hanley, Breen & Walsh|John Hanley & Sons|Colm Hanley & Co|John Smith, Inc.|Bank of Zedland|St Mary's Church|" +
      'Ballyduff Church|The Hanley Family|Estate of John Smith|B&Z|Cumann Peile Bhaile Dhuibh|Sinn Féin',
  ],
  [
    'placeholder',
    '|-|?|n/a|(blank)|Vacant|TBC|Anonymous|test|Unknown Unknown|Guest 2|To be confirmed|The Secretary|xxx|Mr & Mrs|a@example.org',
  ],
])('what is a %s', (kind, texts) => {
  expect(texts.split('|').filter((text) => parsePeople(text).kind !== kind)).toEqual([]);
});

test('a cell for one part of a name is a placeholder only if it is no name', () => {
  const cells = ['N/A', 'unknown', '-', 'NULL', 'Na', 'Nil', 'X', 'Guest', 'Ann'];
  expect(cells.filter(names.isPlaceholder)).toEqual(['N/A', 'unknown', '-', 'NULL']);
});

test('an organisation files under its first word, among people', () => {
  const keys = [
    names.sortKey('Ann Bally'),
    names.organisationKey('Ballyduff GAA Club'),
    names.sortKey('Ann Barry'),
  ];
  expect(keys[1]).toBe('BALLYDUFF GAA-CLUB');
  expect(keys.toSorted()).toEqual(keys);
});

test('a dataset with no field roles still gives names, and couples with a sign', () => {
  const lexicon = lexiconOf(DATASET);
  const isOld = (line) => !FIELD_ROLES.includes(line.split('\t')[0]);
  const old = bindNames(
    new Knowledge({
      section: (name, key) =>
        name === 'terms'
          ? lexicon.section(name).split('\n').filter(isOld).join('\n')
          : lexicon.section(name, key),
    }),
  );
  expect(written(old.parseName('Dr Anouk van der Heide Jr'))).toBe('Dr Anouk [van der Heide] Jr');
  expect(old.parsePeople('Declan & Orla Tierney').people.map(written)).toEqual([
    'Declan [Tierney]',
    'Orla [Tierney]',
  ]);
});
