import { gzipSync } from 'node:zlib';
import { writeWorkbook } from '@litesets/tables/workbook';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { csvRows, inspect, jsonEntries, jsonLines, jsonList, wordList, xlsxRows } from '../index.ts';

const look = (bytes, { name = 'file', contentType = undefined, ...options } = {}) =>
  inspect(
    { bytes: Buffer.from(bytes), contentType, provenance: { method: 'import', origin: name } },
    options,
  );
const zip = (files, options = {}) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(Object.entries(files).map(([name, data]) => [name, Buffer.from(data)])),
      options,
    ),
  );
const latin = (text) => Buffer.from(text, 'latin1');
const ROWS = [{ n: 'a,b', m: '1' }];

test.each([
  [csvRows('n'), 'n,m\r\n"a,b", 1\n\n,\n', ROWS],
  [csvRows('n'), 'n\tm\na,b\t1', ROWS],
  [csvRows(), 'n;m\na,b;1', ROWS],
  [csvRows('n'), 'A title\n\nn;m\na,b;1', ROWS],
  [csvRows('n', { delimiter: ':' }), 'n:m\na,b:1', ROWS],
  [csvRows('n', 'm', { header: false }), 'a,b|1\nc|2', [...ROWS, { n: 'c', m: '2' }]],
  [csvRows({ header: false }), 'a,1', [{ 1: 'a', 2: '1' }]],
  [csvRows('n'), 'n\na;b\n" c;d "', [{ n: 'a;b' }, { n: ' c;d ' }]],
  [csvRows('n'), 'n,n,\n1,2,3', [{ n: '1', n_2: '2', '': '3' }]],
  [jsonList('a', 'b'), '{"a":{"b":["x"]}}', ['x']],
  [
    jsonList(),
    '[9007199254740993,-12345678901234567890,9007199254740991,0.12345678901234567,"\\" 9007199254740993"]',
    [
      '9007199254740993',
      '-12345678901234567890',
      9007199254740991,
      0.12345678901234566,
      '" 9007199254740993',
    ],
  ],
  [jsonEntries('by'), '{"by":{"a":{"n":1}}}', [{ key: 'a', value: { n: 1 } }]],
  [jsonLines(), '{"id":9007199254740993}\r\n\n{"id":1}', [{ id: '9007199254740993' }, { id: 1 }]],
  [wordList(/^([^/]+)/), '# note\r\none/M\rtwo\n', ['one', 'two']],
])('text %# is read', (extractor, text, rows) => expect(extractor.read(text)).toEqual(rows));

test.each([
  [jsonList(), '{"items":[]}', /no array.*items/],
  [jsonList(), '[1,', /cut short/],
  [jsonList(), '['.repeat(600), /nest deeper/],
  [jsonEntries(), '[]', /no object/],
  [jsonLines(), '{}\n{"a":', /Line 2/],
  [csvRows('n'), 'other\n1', /lacks n/],
  [csvRows('n'), 'n,m\n1,2\n3', /Line 3.*1 cells/],
  [csvRows('n'), 'n\na,b', /Line 2/],
  [csvRows('n'), 'n,m\n"1,2', /Line 2.*quote/],
  [xlsxRows(), 'n,m', /not a workbook/],
  ...[wordList(), csvRows(), jsonList()].map((rows) => [
    rows,
    '<!DOCTYPE html><p>Are you human?',
    /web page/,
  ]),
])('bad text %# is refused', (extractor, text, message) =>
  expect(() => extractor.read(text)).toThrow(message),
);

test('a title is told of as left out only with `skip`, so that rejects.csv does not change without it', () => {
  const told = (extractor) => {
    const leftOut = [];
    extractor.read('A title\nn,m\n1,2', { leaveOut: (text) => leftOut.push(text) });
    return leftOut;
  };
  expect([told(csvRows('n')), told(csvRows('n', { skip: 1 }))]).toEqual([[], ['A title']]);
});

test('a workbook is read, also from a zip', async () => {
  const workbook = writeWorkbook([['A title'], ['n', 'm'], ['007', '']], 'People');
  for (const bytes of [workbook, zip({ 'a.xlsx': workbook })]) {
    const page = await look(bytes);
    expect([page.kind, xlsxRows('n').read(page.text, page)]).toEqual(['xlsx', [{ n: '007', m: '' }]]);
  }
  expect(() => xlsxRows({ sheet: 'Other' }).read('', { bytes: workbook })).toThrow(/People/);
});

test('a member of an archive', async () => {
  const two = zip({ 'data-2024/a.csv': 'a', 'data-2024/b.csv': 'b' });
  expect((await look(gzipSync('a'))).text).toBe('a');
  expect((await look(zip({ 'a.csv': 'a', '__MACOSX/._a.csv': 'x' }))).text).toBe('a');
  expect(await look(two, { member: 'b.csv' })).toMatchObject({ text: 'b', member: 'data-2024/b.csv' });
  await expect(look(two)).rejects.toThrow(/2 files.*--member: data-2024\/a.csv/);
  await expect(look(two, { member: 'c.csv' })).rejects.toThrow(/has no c.csv/);
  await expect(look(two.subarray(0, 80))).rejects.toThrow(/cut short/);
  await expect(look(gzipSync('abc').subarray(0, 15))).rejects.toThrow(/cut short/);
  const altered = latin(zip({ a: 'right' }, { level: 0 }).toString('latin1').replace('right', 'wrong'));
  await expect(look(altered)).rejects.toThrow(/checksum/);
});

test.each([
  ['html', '<p>a'],
  ['html', '<?xml version="1.0"?><html></html>'],
  ['xml', '<?xml version="1.0"?><a/>'],
  ['json', '{\n"a": [{},\n{}]}'],
  ['jsonl', '{"a":1}\n{"a":2}'],
  ['csv', '[id],name\n1,a'],
])('%s is told by its start', async (kind, text) => expect((await look(text)).kind).toBe(kind));

test.each([
  ['undeclared UTF-8', 'Ó Sé', {}, false],
  ['a UTF-16 mark', Buffer.from('\ufeffÓ Sé', 'utf16le'), { contentType: 'text/html; charset=utf-8' }, false],
  ['the header', latin('Ó Sé'), { contentType: 'text/html; charset=ISO-8859-1' }, false],
  ['a meta element', latin('<meta charset="macintosh">\0\xee S\x8e'), {}, false],
  ['no comment', latin('<!-- <meta charset="koi8-r"> --><meta charset="latin1">Ó Sé'), {}, false],
  [
    'no attribute',
    latin('<a title="<meta charset=koi8-r>"><meta http-equiv=content-type content="a; charset=latin1">Ó Sé'),
    {},
    false,
  ],
  ['an XML declaration', latin('<?xml version="1.0" encoding="latin1"?>Ó Sé'), {}, false],
  ['undeclared windows-1252', latin('Ó Sé'), {}, true],
  ['UTF-8 declared as Latin-1', 'Ó Sé', { contentType: 'text/html; charset=latin1' }, true],
])('the encoding is found from %s', async (_, bytes, hints, warns) => {
  const { text, warning } = await look(bytes, hints);
  expect(text).toMatch(/Ó Sé$/);
  expect(warning !== undefined).toBe(warns);
});

test('a contradiction is an error, and binary input is called binary', async () => {
  await expect(look(latin('Ó Sé'), { contentType: 'charset=utf-8' })).rejects.toThrow(
    /not valid utf-8.*`encoding`/,
  );
  const png = latin('\x89PNG\r\n\x1a\n\0\0\0\rIHDR');
  for (const contentType of [undefined, 'text/html; charset=utf-8'])
    await expect(look(png, { contentType })).rejects.toThrow(/binary/);
});
