import { expect, test } from 'vitest';
import { names } from '../../../../test/support/names.ts';

const { properCase } = names;

test.each([
  'Máire Nic an tSaoir',
  'Seán Ó Hara',
  "Mr. J.P. O'Brien-McManus III, PhD",
  'Anouk van der Heide',
  'Van Morrison',
  'Ann Van Dyke',
  'Rui da Silva',
  'Ugo De Luca',
  'Ana García del Moral',
  'Pere Soler i Vila',
  'Tom E Smith',
  'Mackenzie',
  'MacLeod',
  'Fitzgerald',
  'DeWitt',
  'Ng',
  'Robert "Bob" Reid',
  'Heide, Anouk van der',
  'Иван Орлов',
  'İpek',
  'Mac Héil',
  'da Costa Zedeiro',
  'Van de Zuyle',
  'Fr Colm Hanley OFM Cap',
  'Nuala Breen CEng MIEI',
  'Nuala Breen, XYZA',
  'Louis XIV',
  'Kim Jong Un',
  'Orla Tierney (née Walsh)',
  'Colm Hanley (Jnr), CEO',
  'Colm Hanley c/o Orla Walsh',
  'Seán agus Máire Uí Bhriain',
  'Hanley CJ et al.',
  'Ballyduff GAA Club',
  'Bank of Zedland PLC',
  "O'Neill's Bar & Grill LLC",
])('%s comes back from capitals', (name) => {
  expect(properCase(name.toUpperCase())).toBe(name);
  expect(properCase(names.upperCase(name))).toBe(name);
});

test("a writer's deliberate capitals stand, and slips do not", () => {
  expect(
    ['DeLarge', 'Macdonald', 'Carl Van Heide', 'Mcdonald', "O'brien", 'Ó Haodha'].map(properCase),
  ).toEqual(['DeLarge', 'Macdonald', 'Carl Van Heide', 'McDonald', "O'Brien", 'Ó hAodha']);
});

test('capitals that were typed as initials, a prefix or an address stand', () => {
  const texts = ['Hanley AJ', 'Sean OBrien', 'Ann Reid <ann@example.org>'];
  expect(texts.map((text) => properCase(text))).toEqual(texts);
});

test('an organisation keeps acronyms that no list has', () => {
  expect(names.organisationCase('ZBK FOX OAK HOLDINGS')).toBe('ZBK Fox Oak Holdings');
});
