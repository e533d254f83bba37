import fs from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { sha256 } from '@litesets/files';
import { writeWorkbook } from '@litesets/tables/workbook';
import { zipSync } from 'fflate';
import { create } from 'tar';
import { afterAll, expect, test } from 'vitest';
import { readFolder, serve, tempFolder } from '../../../test/support/index.ts';
import {
  captureSource,
  csvRows,
  HttpClient,
  htmlList,
  jsonList,
  readSnapshot,
  sourceRows,
  wordList,
  xlsxRows,
} from './index.ts';

const http = new HttpClient({ backoffMs: 1 });
afterAll(() => http.close());
const LIST = '<ul><li>Ann<li>Bob<li>Cy</ul>';

async function captured(route, extra = {}) {
  const site = await serve({ '/': route });
  const source = {
    id: 'names',
    licence: 'CC0-1.0',
    origin: { url: `${site.url}/` },
    rows: htmlList('li'),
    expect: (row) => /^[A-Z]/.test(row),
    ...extra,
  };
  const folder = join(tempFolder(), 'names');
  const capture = (options) => captureSource(source, folder, { http, ...options });
  await capture();
  return { site, source, folder, capture };
}

test('stores the exact bytes with their record, and asks conditionally next time', async () => {
  const { site, folder, capture } = await captured((request, response) =>
    request.headers['if-none-match'] === '"1"'
      ? response.writeHead(304).end()
      : response.writeHead(200, { etag: '"1"' }).end(LIST),
  );
  expect(readSnapshot(folder)).toMatchObject({
    text: LIST,
    record: { method: 'http', origin: `${site.url}/`, licence: 'CC0-1.0', rows: 3 },
  });
  expect(await capture()).toEqual({ changed: false, rows: 3 });
  expect(site.requests.at(-1).headers['if-none-match']).toBe('"1"');
});

test('noise outside the kept element changes no file', async () => {
  let visits = 0;
  const { folder, capture } = await captured(
    (_, response) => response.writeHead(200, { etag: `"${++visits}"` }).end(`<p>${visits}</p>${LIST}`),
    { keep: { element: 'ul' } },
  );
  const before = [readFolder(folder), fs.statSync(folder).ino];
  expect((await capture()).changed).toBe(false);
  expect([readFolder(folder), fs.statSync(folder).ino]).toEqual(before);
  expect(readSnapshot(folder).text).not.toContain('<p>');
});

test.each([
  ['<h1>This domain is for sale</h1>', /none of the expected rows/],
  ['<ul><li>prove that you are human</ul>', /none of the expected rows/],
  ['<ul><li>Ann</ul>', /shrank from 3 rows to 1.*--accept-loss/],
  [undefined, /HTTP 404/],
  [
    (request) => request.socket.end(`HTTP/1.1 200 OK\r\nConnection: close\r\n\r\n${LIST}<ul><li>Di`),
    /cut short/,
  ],
])('bad answer %# leaves the old snapshot', async (route, message) => {
  const { site, folder, capture } = await captured(LIST);
  const before = readFolder(folder);
  site.routes['/'] = route;
  await expect(capture()).rejects.toThrow(message);
  expect(readFolder(folder)).toEqual(before);
});

test('an import does not claim the declared origin, nor a local path', async () => {
  const { folder, capture } = await captured(LIST);
  await capture({ from: join(tempFolder({ 'saved.html': '<li>Di' }), 'saved.html'), acceptLoss: true });
  expect(readSnapshot(folder).record).toMatchObject({
    method: 'import',
    origin: 'a local copy named saved.html',
    rows: 1,
  });
});

test('a snapshot that differs from its record is refused, and capturing mends it', async () => {
  const { folder, capture } = await captured(LIST);
  fs.appendFileSync(join(folder, 'snapshot.html'), ' ');
  expect(() => readSnapshot(folder)).toThrow(/differs from its record/);
  await capture();
  const { record } = readSnapshot(folder);
  fs.writeFileSync(join(folder, 'record.json'), JSON.stringify({ ...record, file: '../other' }));
  expect(() => readSnapshot(folder)).toThrow(/outside/);
  fs.writeFileSync(join(folder, 'record.json'), JSON.stringify({ ...record, format: 3 }));
  expect(() => readSnapshot(folder)).toThrow(/Upgrade/);
});

test.each([
  ['the same bytes', LIST],
  [
    'a 304',
    (request, response) =>
      request.headers['if-none-match']
        ? response.writeHead(304).end()
        : response.writeHead(200, { etag: '"1"' }).end(LIST),
  ],
])('a loss that was accepted stays accepted, with %s and a narrower `expect`', async (_, route) => {
  const { source, capture } = await captured(route);
  source.expect = (row) => row === 'Ann';
  await expect(capture()).rejects.toThrow(/shrank from 3 rows to 1/);
  await capture({ acceptLoss: true });
  expect(await capture()).toEqual({ changed: false, rows: 1 });
});

test('links follow a <base> that `keep` cuts away', async () => {
  const extra = { rows: htmlList('a@href'), keep: { element: 'a' }, expect: undefined };
  const { site, source, folder } = await captured('<base href="/in/"><a href="x">', extra);
  expect(sourceRows(source, readSnapshot(folder))).toEqual([`${site.url}/in/x`]);
});

test('a packed page is stored unpacked, and a workbook whole', async () => {
  const { folder } = await captured(gzipSync(LIST));
  expect(readSnapshot(folder)).toMatchObject({ text: LIST, record: { format: 1, archive: 'gz' } });
  const book = await captured(writeWorkbook([['n'], ['Ó']], 'A'), { rows: xlsxRows('n'), expect: undefined });
  expect(sourceRows(book.source, readSnapshot(book.folder))).toEqual([{ n: 'Ó' }]);
  expect((await book.capture()).changed).toBe(false);
});

test('a custom extractor gets the text', async () => {
  const { source, folder } = await captured('A B', {
    rows: { extension: 'txt', read: (text) => text.split(' ') },
  });
  expect(sourceRows(source, readSnapshot(folder))).toEqual(['A', 'B']);
});

/** A zstd frame of one block that is not compressed. */
function zstd(bytes) {
  const head = Buffer.from('28b52ffd0058000000', 'hex');
  head.writeUIntLE(bytes.length * 8 + 1, 6, 3);
  return Buffer.concat([head, bytes]);
}

test('converts the matching files of a conda package, and stores none of their code', async () => {
  const cwd = tempFolder({
    'lib/b.py': 'names = ["Cy"]',
    'lib/a.py': 'names = ["Ann"]',
    'lib/c.txt': '"Di"',
  });
  const tar = create({ cwd, sync: true }, ['lib']).read();
  const conda = Buffer.from(zipSync({ 'metadata.json': Buffer.from('{}'), 'pkg-x-1.tar.zst': zstd(tar) }));
  const keep = {
    files: /\.py$/,
    convert: (files) => files.map(({ text }) => /"(.*)"/.exec(text)[1]).join('\n'),
    description: 'the names',
  };
  const { folder } = await captured(conda, { keep, rows: wordList() });
  expect(readSnapshot(folder)).toMatchObject({
    text: 'Ann\nCy',
    record: {
      archive: 'conda',
      archiveSha256: sha256(conda),
      kept: 'the names, from the files matching /\\.py$/',
    },
  });
  await expect(captured(conda, { keep: { ...keep, files: /\.js$/ } })).rejects.toThrow(
    /no file that matches/,
  );
  await expect(captured('Ann', { keep })).rejects.toThrow(/no zip, tar or conda/);
});

/** Answers 304 to any condition, as a server does that gives all its files one date. */
const dated = (body) => (request, response) =>
  request.headers['if-modified-since']
    ? response.writeHead(304).end()
    : response.writeHead(200, { 'last-modified': 'Mon, 01 Jan 2024 00:00:00 GMT' }).end(body(request));
const moved = (location) => (_, response) => response.writeHead(302, { location }).end();

test('a 304 is not asked for once the headers have changed', async () => {
  const { source, folder, capture } = await captured(
    dated(({ headers }) => (headers['accept-language'] ? `${LIST}<li>Aoife` : LIST)),
  );
  source.origin.headers = { 'Accept-Language': 'ga' };
  expect(await capture()).toMatchObject({ changed: true, rows: 4 });
  expect(readSnapshot(folder).record.lastModified).toBeDefined();
});

test('a 304 is asked only of the address at which the redirects last ended', async () => {
  const files = await serve({ '/1': dated(() => LIST), '/2': dated(() => `${LIST}<li>Di`) });
  const { site, capture } = await captured(moved(`${files.url}/1`));
  expect((await capture()).changed).toBe(false);
  expect([site, files].map(({ requests }) => 'if-modified-since' in requests.at(-1).headers)).toEqual([
    false,
    true,
  ]);
  site.routes['/'] = moved(`${files.url}/2`);
  expect(await capture()).toMatchObject({ changed: true, rows: 4 });
});

test.each([
  ['/f?X-Amz-Signature=hunter2&X-Amz-Expires=300', '/f'],
  ['/f?any=hunter2', '/f'],
  ['/f;jsessionid=hunter2', '/f'],
  ['/hunter2Aa1Bb2Cc3Dd4Ee5Ff6Gg7/f', '/*/f'],
])('a redirect to %s is recorded as %s', async (signed, recorded) => {
  const files = await serve({ [signed]: LIST });
  const { folder } = await captured(moved(files.url + signed));
  expect(readSnapshot(folder).record.redirectedTo).toBe(files.url + recorded);
  expect(JSON.stringify(readFolder(folder))).not.toContain('hunter2');
});

test("a signature leaves an old record at the next capture, and enters none from a mirror's address", async () => {
  const { site, folder, capture } = await captured(LIST);
  const record = { ...readSnapshot(folder).record, redirectedTo: `${site.url}/f?sig=hunter2` };
  fs.writeFileSync(join(folder, 'record.json'), JSON.stringify(record));
  await capture();
  expect(readSnapshot(folder).record.redirectedTo).toBe(`${site.url}/f`);
  site.routes['/m?v=2&token=hunter2'] = `${LIST}<li>Di`;
  await capture({ from: `${site.url}/m?v=2&token=hunter2` });
  expect(readSnapshot(folder).record.origin).toBe(`${site.url}/m?v=2`);
});

const unframed = (body) => (request) =>
  request.socket.end(`HTTP/1.1 200 OK\r\nConnection: close\r\n\r\n${body}`);
const CSV = { rows: csvRows(), expect: undefined };

test('a CSV answer with no length is refused when it stops in a row', async () => {
  const { site, folder, capture } = await captured(unframed('id,n\n1,100\n2,200\n'), CSV);
  const before = readFolder(folder);
  site.routes['/'] = unframed('id,n\n1,100\n2,2');
  await expect(capture()).rejects.toThrow(/cut short.*finalNewline/);
  expect(readFolder(folder)).toEqual(before);
});

test('a file that never ends with a line end is read, once its source or its last snapshot says so', async () => {
  const route = unframed('id,n\n1,100');
  await expect(captured(route, CSV)).rejects.toThrow(/cut short/);
  const { site, source, capture } = await captured(route, { ...CSV, finalNewline: false });
  source.finalNewline = undefined;
  site.routes['/'] = unframed('id,n\n1,100\n2,200');
  expect((await capture()).rows).toBe(2);
});

test('a source sets its own time limit', async () => {
  await expect(captured(() => {}, { timeoutMs: 40 })).rejects.toThrow(/timed out after 40 ms.*timeoutMs/);
});

test('data that turns over may shrink', async () => {
  const { site, capture } = await captured(LIST, { mayShrink: true });
  site.routes['/'] = '<li>Di';
  expect((await capture()).rows).toBe(1);
});

test('the record lists the fields that the source has gained since its first capture', async () => {
  const { site, folder, capture } = await captured('[{"a":{"b":1}}]', {
    rows: jsonList(),
    expect: undefined,
  });
  for (const [json, fields] of [
    ['[{"a":{"b":2},"":""}]', undefined],
    ['[{"a":{"b":1}},{"a":{"c":1},"d":{"e":1}}]', ['a.c', 'd']],
    ['[{"a":{"b":1,"c":2}}]', ['a.c']],
  ]) {
    site.routes['/'] = json;
    await capture();
    expect(readSnapshot(folder).record.newFields).toEqual(fields);
  }
});
