import { openDataset } from '@litesets/read';
import { expect, test } from 'vitest';
import { DATASET, names } from '../../../test/support/names.ts';

test('the dataset is deep enough, and all of it is known and likely', () => {
  const dataset = openDataset({ path: DATASET });
  const count = (where) => dataset.value(`SELECT count(*) FROM surnames WHERE ${where}`);
  expect(count("particle = 'O'")).toBeGreaterThanOrEqual(500);
  expect(count("language = 'en' AND particle IN ('Mac', 'Mc')")).toBeGreaterThanOrEqual(1500);
  expect(count('surname IN (SELECT irish FROM translations)')).toBeGreaterThanOrEqual(700);
  const irish = dataset.arrays("SELECT surname FROM surnames WHERE language = 'ga'").flat();
  const all = [
    ...dataset.arrays('SELECT surname FROM surnames').flat(),
    ...irish.flatMap((surname) => Object.values(names.irishForms(surname))),
  ];
  expect(
    all.filter(
      (name) => !names.isKnownIrishSurname(name) || !names.isLikelyIrishSurname(name) || !names.lookup(name),
    ),
  ).toEqual([]);
  expect(
    dataset.all(
      "SELECT * FROM irish_surnames WHERE surname NOT GLOB 'O''[A-Z]*' OR surname != upper(surname)",
    ),
  ).toEqual([]);
});

test('lookup tells the languages and the sources apart', () => {
  expect(names.lookup('osullivan')).toMatchObject({
    surname: "O'Sullivan",
    irish: expect.arrayContaining(['Ó Súilleabháin']),
    sources: expect.arrayContaining(['census-1990']),
  });
  expect(['Ní Néill', 'Ó Néill', 'ONEILL', 'Olson'].map((name) => names.lookup(name)?.surname)).toEqual([
    'Ó Néill',
    'Ó Néill',
    "O'Neill",
    undefined,
  ]);
  expect(names.lookup('Uí Ḃriain')).toMatchObject({
    surname: 'Ó Briain',
    sources: expect.arrayContaining(['model-labelled']),
  });
});

test.each([
  'Ó hAodha|Uí Aodha|Ní Aodha|Uí Aodha',
  'Ó Súilleabháin|Uí Shúilleabháin|Ní Shúilleabháin|Uí Shúilleabháin',
  'Ó Scannláin|Uí Scannláin|Ní Scannláin|Uí Scannláin',
  'Ó Drombáin|Uí Dhrombáin|Ní Dhrombáin|Uí Dhrombáin',
  'Mac Gabhann|Mhic Gabhann|Nic Gabhann|Mhic Gabhann',
  'Mac Pháidín|Mhic Pháidín|Nic Pháidín|Mhic Pháidín',
  'Mag Uidhir|Mhig Uidhir|Nig Uidhir|Mhig Uidhir',
  'Mac an tSaoir|Mhic an tSaoir|Nic an tSaoir|Mhic an tSaoir',
  'de Búrca|de Búrca|de Búrca|de Búrca',
  'Breathnach|Bhreathnach|Bhreathnach|Bhreathnaigh',
])('any of %s gives the others', (forms) => {
  for (const form of forms.split('|'))
    for (const written of [form, form.toUpperCase()])
      expect(Object.values(names.irishForms(written)).join('|')).toBe(forms);
});

test('irishForms knows English forms, and nothing foreign', () => {
  expect(
    ["O'Doyle", 'MacCarthy', 'de Vries', 'Auerbach'].map((name) => names.irishForms(name)?.male),
  ).toEqual(['Ó Dúill', 'Mac Cárthaigh', undefined, undefined]);
});

test.each([
  ['Mac Conmara', 'Mac Conmara'],
  ['Mac Con Mara', 'Mac Con Mara'],
  ['Mac Carthaigh', 'Mac Cárthaigh'],
  ['MAC GIOLLAPHADRAIG', 'Mac Giolla Phádraig'],
  ['Tóibin', 'Tóibin'],
  ['TOIBIN', 'Tóibín'],
])("irishForms keeps the writer's spaces and fadas: %s gives %s", (written, male) =>
  expect(names.irishForms(written).male).toBe(male),
);
