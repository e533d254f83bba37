import { utils, write } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { names } from '../../../test/support/names.ts';
import { faultOf, openList } from './index.ts';

async function open(input, options = {}) {
  const notices = [];
  await openList([Buffer.from(input, 'latin1')], options, {
    names,
    reporter: { note: (_, notice) => notices.push(notice) },
    loadWorkbook: () => import('@litesets/tables/workbook'),
  });
  return notices;
}

const twoSheets = utils.book_new();
for (const name of ['Men', 'Women'])
  utils.book_append_sheet(twoSheets, utils.aoa_to_sheet([['Name'], ['Pat Reid']]), name);

test.each([
  ['%PDF-1.7\n%\xe2\xe3\n\0', {}, { code: 'other-format', format: 'pdf' }],
  ['% Mine\n\n@article{reid99,\n author = {Reid, Ann}}', {}, { code: 'other-format', format: 'bibtex' }],
  ['{\\rtf1 Ann Reid}', {}, { code: 'other-format', format: 'rtf' }],
  ['Name\nAnn\0Reid', {}, { code: 'binary-file' }],
  ['Name\nJan Ma\xb3ek\n', {}, { code: 'unclear-encoding', option: 'encoding', line: 2 }],
  ['Name\nAnn Reid\n', { encoding: 'runes' }, { code: 'unknown-encoding', encoding: 'runes' }],
  ['Name\nAnn Reid\n', { format: 'xlsx' }, { code: 'wrong-format', option: 'format' }],
  [write(twoSheets, { type: 'buffer' }), {}, { code: 'choose-sheet', sheets: ['Men', 'Women'] }],
  ['Id,Fee\n1,20\n', {}, { code: 'no-name-column', header: ['Id', 'Fee'] }],
  [
    'Bride,Groom\nAnn Reid,Colm Hanley',
    {},
    { code: 'choose-name-columns', choices: [{ name: 0 }, { name: 1 }] },
  ],
  ['Name,Id\nAnn Reid,1', { column: '3' }, { code: 'no-such-column', wanted: '3' }],
  ['Name,Name\nAnn Reid,Bo Shaw', { column: 'Name' }, { code: 'repeated-heading', positions: [0, 1] }],
])('error %# has a code and fields', async (input, options, fault) =>
  expect(structuredClone(await open(input, options).catch(faultOf))).toMatchObject(fault),
);

test('notes have codes too', async () => {
  expect(await open('')).toEqual([{ code: 'empty-file' }]);
  expect(await open('Our club\nId,Name\n1,Se\xe1n Reid\n')).toEqual([
    { code: 'encoding-guessed', option: 'encoding', encoding: 'windows-1252' },
    { code: 'title-left-out', headerLine: 2 },
    { code: 'columns-chosen', columns: { name: 1 } },
  ]);
});
