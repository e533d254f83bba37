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
])('%s comes back from capitals', (name) => {
  expect(properCase(name.toUpperCase())).toBe(name);
  expect(properCase(names.upperCase(name))).toBe(name);
});

test("a writer's deliberate capitals stand, and slips do not", () => {
  expect(
    ['DeLarge', 'Macdonald', 'Carl Van Heide', 'Mcdonald', "O'brien", 'Ó Haodha'].map(properCase),
  ).toEqual(['DeLarge', 'Macdonald', 'Carl Van Heide', 'McDonald', "O'Brien", 'Ó hAodha']);
});
