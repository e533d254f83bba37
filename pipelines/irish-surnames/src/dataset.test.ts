// What must hold of the built dataset, whatever its sources bring. The nightly runs this before a release.
import { openDataset } from '@litesets/read';
import { afterAll, expect, test } from 'vitest';
import { DATASET, names } from '../../../test/support/names.ts';

const dataset = openDataset({ path: DATASET });
afterAll(() => dataset.close());

test('no translation joins an Ó to a Mac', () => {
  const crossed = dataset.all(`
    SELECT irish, english FROM translations JOIN surnames ON surname = english
    WHERE (irish GLOB 'Ó *' AND particle IN ('Mac', 'Mc')) OR (irish GLOB 'Ma[cg] *' AND particle = 'O')`);
  expect(crossed).toEqual([]);
});

test('no source makes a common surname without a prefix known by itself', () => {
  const common = dataset.all(`
    SELECT surname FROM surnames
    WHERE particle = '' AND census_rank <= 10000 AND sources NOT LIKE '%model-labelled%'`);
  expect(common).toEqual([]);
});

test('a name that is listed only for its Irish form has one, and is not known', () => {
  const english = dataset
    .arrays('SELECT DISTINCT english FROM equivalents WHERE english NOT IN (SELECT surname FROM surnames)')
    .flat();
  expect(english.filter((name) => names.lookup(name) || !names.irishForms(name))).toEqual([]);
});

test('a form of a given name is evidence of one, unless it is also a surname', () => {
  expect(['Mossie', 'Proinsias'].map((name) => names.parseName(name).given)).toEqual(['Mossie', 'Proinsias']);
  expect(names.parseName('Kennedy').surname).toBe('Kennedy');
});
