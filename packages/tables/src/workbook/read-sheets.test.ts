import { expect, test } from 'vitest';
import { readTable } from '../../../../test/support/open-table.ts';
import { merged, workbookOf, zipOf } from '../../../../test/support/workbooks.ts';
import { readSheets } from './read-sheets.ts';

const one = (rows, more) => workbookOf({ Members: { rows, ...more } });
const textOf = (cell, options) => readSheets(one([[cell]]), options)[0].rows[0].cells[0];

test.each([
  [19850312, 'dd/mm/yyyy', '19850312'],
  [-3, 'dd/mm/yyyy', '-3'],
  [31118, 'mmm yy', '1985-03-12'],
  [31118.75, 'h:mm', '1985-03-12 18:00:00'],
  [31118.9999999, 'dd/mm/yyyy hh:mm', '1985-03-13 00:00:00'],
  [0.3125, 'h:mm AM/PM', '07:30:00'],
  [1.5625, '[h]:mm', '37:30'],
  [1.5625, '[$-409][hh]:mm:ss', '37:30:00'],
  [1.5625, 'h:mm', '37:30'],
  [83.45 / 86400, 'mm:ss.00', '00:01:23.45'],
  [0.85, '0%', '85%'],
  [0.07, '0.0%', '7.0%'],
  [0.8567, '0%', '85.67%'],
  [85, '0\\%', '85%'],
  [0.1 + 0.2, '0.00', '0.30'],
])('%s in the format %s is %s', (v, z, text) => expect(textOf({ v, z })).toBe(text));

test('a program gets the number behind a percentage', () =>
  expect(textOf({ v: 0.85, z: '0%' }, { exactNumbers: true })).toBe('0.85'));

test.each([
  ['Aiko &#x20BB7;&#30000;', 'Aiko 𠮷田'],
  ['&amp;#225; &#60;', '&#225; <'],
  [{ t: 'str', f: '<f>A9</f>', v: 'Se&#225;n O&#39;Brophy' }, "Seán O'Brophy"],
])('the character references in %j are read', (cell, text) => expect(textOf(cell)).toBe(text));

test('a hidden sheet is neither read nor offered, unless it is named', async () => {
  const old = { hidden: true, rows: [['Name'], ['Ann Reid']] };
  const list = { rows: [['Who'], ['Nuala Devane']] };
  const bytes = workbookOf({ Old: old, Members: list });
  expect(await readTable(bytes)).toMatchObject({ grid: list.rows, notices: [] });
  expect((await readTable(bytes, { sheet: 'old' })).grid).toEqual(old.rows);
  await expect(readTable(workbookOf({ Old: old, A: list, B: list }))).rejects.toThrow(/from: "A", "B"\.$/);
  expect((await readTable(workbookOf({ Old: old, A: { rows: [] } }))).notices).toMatchObject([
    { code: 'hidden-sheets', sheets: ['Old'] },
  ]);
});

test('a cell merged downwards belongs to each row, and makes no row of an empty one', async () => {
  const rows = [['Surname', 'Forename'], ['Tierney', 'Colm'], [null, 'Orla'], [], [null, 'Una']];
  expect((await readTable(one(rows, { after: merged('A2:A4') }))).grid.join(' ')).toBe(
    'Surname,Forename Tierney,Colm Tierney,Orla ,Una',
  );
});

test.each([
  ['Name,,Fee|Surname,Forename,|Reid,Ann,4', ['A1:B1', 'C1:C2'], 'Surname,Forename,Fee|Reid,Ann,4'],
  ['Name,,Fee|Surname,Forename,|Reid,Ann,4', [], 'Surname,Forename,Fee|Reid,Ann,4'],
  ['Name,Fees,|,May,June|Ann Reid,4,5', ['A1:A2', 'B1:C1'], 'Name,May,June|Ann Reid,4,5'],
  [
    'Child,,Parent,|Surname,Age,Surname,Tel|Reid,4,Shaw,1',
    [],
    'Child Surname,Age,Parent Surname,Tel|Reid,4,Shaw,1',
  ],
  // These have one row of headings.
  ['Name,,Fee|Reid,Ann,', ['A1:B1'], 'Name,,Fee|Reid,Ann,'],
  ['Our club,,May|Surname,Forename,Fee|Reid,Ann,4', ['A1:B1'], 'Surname,Forename,Fee|Reid,Ann,4'],
])('the headings of %s are found', async (text, ranges, expected) => {
  const rows = text.split('|').map((row) => row.split(',').map((cell) => cell || null));
  expect((await readTable(one(rows, { after: merged(...ranges) }))).grid.join('|')).toBe(expected);
});

test.each([
  [{ '[Content_Types].xml': '', 'word/document.xml': '' }, 'word'],
  [{ 'members.csv': 'Name' }, 'archive'],
])('a zip file that is no workbook is named', (files, format) =>
  expect(readTable(zipOf(files))).rejects.toMatchObject({ fault: { code: 'other-format', format } }),
);
