import { read, utils, write } from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { decodeText, NO_ADDITIONS, openTable, readDelimited, writeTable } from './index.ts';
import * as codec from './workbook.ts';

const loadWorkbook = async () => codec;
const latin = (text) => Buffer.from(text, 'latin1');

async function open(input, options = {}) {
  const notes = [];
  const expected = { isHeader: (cells) => cells.some((cell) => cell.trim() === 'name') };
  const table = await openTable([Buffer.from(input)], options, expected, {
    note: (note) => notes.push(note),
    loadWorkbook,
  });
  const rows = [];
  for await (const batch of table.batches) rows.push(...batch);
  return { ...table, rows, cells: rows.map(({ cells }) => cells), notes };
}

function workbook(sheets) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return write(book, { type: 'buffer' });
}

const ROWS = [
  ['id', 'name', 'note'],
  ['007', 'Seán Ó Sé', 'a, "b"'],
  ['008', 'Máire O’Neill', ''],
];
const quoted = (cell) => (/[,"]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
const csv = (delimiter = ',', end = '\n') =>
  ROWS.map((row) => row.map(quoted).join(delimiter) + end).join('');
const inCodePage = (bytes) => latin(csv().replace(/[áÓé’]/g, (letter) => bytes['áÓé’'.indexOf(letter)]));

describe('reading', () => {
  test.each(
    Object.entries({
      'a byte-order mark': `\ufeff${csv()}`,
      'UTF-16': Buffer.from(`\ufeff${csv('\t', '\r\n')}`, 'utf16le'),
      'big-endian UTF-16 without a mark': Buffer.from(csv(), 'utf16le').swap16(),
      'windows-1252': inCodePage('\xe1\xd3\xe9\x92'),
      'Mac Roman': inCodePage('\x87\xee\x8e\xd5'),
      semicolons: csv(';'),
      'sep=': `sep=|\r\n${csv('|')}`,
      'spaces after commas': csv(', '),
      'spaces after some commas': csv(', ').replace('007, ', '007,'),
      'CR line ends, and none at the end': csv(',', '\r').trimEnd(),
      'empty rows': `\n${csv(',', '\n,,\n\n')}`,
      'a title': `name,,\nAs of May\n\n${csv()}`,
      xlsx: workbook({ Notes: [['Read me']], People: [['Members'], [], ...ROWS] }),
      'JSON Lines': ROWS.slice(1)
        .map(([id, name, note]) => `${JSON.stringify({ id, name, note })}\r\n`)
        .join(''),
    }),
  )('%s changes nothing', async (_, input) => {
    const { header, cells } = await open(input);
    expect([header, ...cells]).toEqual(ROWS);
  });

  test.each([
    ['id, name, town\n2,"Breen, Nuala", Tralee\n', ['2', 'Breen, Nuala', 'Tralee']],
    ['id,name,town\n2, "Breen, Nuala",Tralee\n', ['2', 'Breen, Nuala', 'Tralee']],
    ['id, name, fee\n2, Nuala Breen, 1,200\n', ['2', 'Nuala Breen', '1,200']],
    ['id,name\n2,"Bo" Shaw\n', ['2', '"Bo" Shaw']],
    ['{"a":12345678901234567891,"b":true,"c":null,"d":[1]}', ['12345678901234567891', 'true', '', '[1]']],
  ])('%j has the cells %j', async (input, cells) => expect((await open(input)).cells).toEqual([cells]));

  test.each([
    [latin('name\nAnn Reid\nJan Ma\xb3ek\n'), /line 3.*--encoding/],
    [Buffer.concat([Buffer.from('name\nSeán Ó Sé\n'), latin('Ann Ó ')]), /Line 3 is not valid utf-8/],
    [latin('\x89PNG\r\n\x1a\n\0\0\0\rIHDR'), /binary/],
    [workbook({ A: ROWS, B: ROWS }), /--sheet.*"A", "B"/],
    [workbook({ A: ROWS }).subarray(0, 900), /cannot be read/],
    ['[\n{"name": "Ann Reid"},\n]', /not JSON Lines/],
    [`name\n${'x'.repeat(2 ** 20 + 1)}`, /Line 2 is longer than the limit/],
  ])('unclear input %# names its mend', (input, message) => expect(open(input)).rejects.toThrow(message));

  test('a bad row has a problem and its line, and is kept', async () => {
    const { rows } = await open(
      'name,note\n"Ann Reid","two\r\nlines"\n"Bo Shaw,stray\n"Cy Ross",x,extra\nDi Tate\n',
    );
    expect(rows).toEqual([
      { line: 2, cells: ['Ann Reid', 'two\r\nlines'] },
      { line: 4, cells: ['"Bo Shaw', 'stray'], problem: expect.stringMatching(/never closed/) },
      { line: 5, cells: ['Cy Ross', 'x', 'extra'], problem: 'it has 3 cells and the header has 2' },
      { line: 6, cells: ['Di Tate', ''], problem: expect.stringMatching(/header has 2/) },
    ]);
  });

  test('a whole text keeps its line numbers, and trims only what is not quoted', () => {
    const rows = [...readDelimited(`sep=;\n${'a;"b\nc"\n'.repeat(1500)} d ; " e "`, { trim: true }).rows];
    expect([rows.length, rows.at(-1)]).toEqual([1501, { line: 3002, cells: ['d', ' e '] }]);
  });

  test('a workbook keeps the zeros that it shows, its dates and its digits', async () => {
    const row = [
      { t: 'n', v: 7, z: '00000' },
      { t: 'n', v: 43831, z: 'm/d/yy' },
      353871234567,
      { t: 'n', v: 1.255, z: '0.0' },
    ];
    expect((await open(workbook({ A: [['name', 'b', 'c', 'd'], row] }))).cells).toEqual([
      ['00007', '2020-01-01', '353871234567', '1.255'],
    ]);
  });

  test('a workbook is bounded', () => {
    const bytes = workbook({ A: ROWS });
    expect(() => codec.readSheets(bytes, { maxBytes: 100 })).toThrow(/limit of 100 bytes/);
    expect(() => codec.readSheets(bytes, { maxCells: 8 })).toThrow(/limit of 8 cells/);
  });
});

describe('decoding', () => {
  test.each([
    [Buffer.from('Ó Sé'), {}, undefined],
    [Buffer.from('\ufeffÓ Sé'), { encoding: 'windows-1252' }, undefined],
    [latin('\xee S\x8e'), { encoding: 'macroman', declared: 'latin1' }, undefined],
    [latin('Ó Sé'), { declared: 'ISO-8859-1' }, undefined],
    [Buffer.from('Ó Sé'), { declared: 'latin1' }, expect.stringMatching(/bytes are UTF-8/)],
    [latin('Ó Sé'), {}, expect.stringMatching(/read as windows-1252/)],
  ])('the encoding is found in case %#', (bytes, hints, warning) => {
    const decoded = decodeText(bytes, hints);
    expect([decoded.text, decoded.warning]).toEqual(['Ó Sé', warning]);
  });

  test('a Central European file does not pass silently', async () => {
    const bytes = latin('name\nJan Dvo\xf8\xe1k\n');
    expect((await open(bytes)).notes).toEqual([
      expect.stringMatching(/"Dvoøák" where windows-1250 gives "Dvořák".*--encoding/),
    ]);
    expect(await open(bytes, { encoding: 'cp1250' })).toMatchObject({ cells: [['Jan Dvořák']], notes: [] });
  });

  test('Cyrillic is not taken for Western text', () =>
    expect(() => decodeText(latin('\xc8\xe2\xe0\xed'), { mend: 'Say which.' })).toThrow(
      /unclear.*Say which/,
    ));
});

describe('writing', () => {
  const ADDED = { columns: ['b'], toJson: ([b]) => ({ b }) };
  async function rewrite(input, additions, options = {}) {
    const table = await open(input);
    const results = [table.rows.map((row) => ({ row, added: additions.columns }))];
    const pieces = [];
    for await (const piece of writeTable(table, additions, results, options, loadWorkbook))
      pieces.push(piece);
    return options.extension === '.xlsx' ? pieces[0] : pieces.join('');
  }

  test('CSV is ready for Excel, formulas stay text, and surplus cells go last', async () =>
    expect(await rewrite('name,b,c,d,e\n=cmd|x,@a,-5,+353 87 1,-1+2,more\n', ADDED)).toBe(
      "\ufeffname,b,c,d,e,b_2\r\n'=cmd|x,'@a,-5,+353 87 1,'-1+2,b,more\r\n",
    ));

  test('JSON Lines keep their own text', async () =>
    expect(await rewrite('# export\n{"id":12345678901234567890,"b":[1.0]}\n', ADDED)).toBe(
      '# export\n{"id":12345678901234567890,"b":[1.0],"b_2":"b"}\n',
    ));

  test('xlsx has text cells only', async () =>
    expect(
      read(await rewrite('id,name\n007,=Ann\n', NO_ADDITIONS, { extension: '.xlsx' })).Sheets.Sheet1,
    ).toMatchObject({
      A2: { t: 's', v: '007' },
      B2: { t: 's', v: '=Ann' },
    }));
});
