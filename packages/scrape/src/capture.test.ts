import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { create } from 'tar';
import { afterAll, expect, test, vi } from 'vitest';
import { readFolder, serve, tempFolder } from '../../../test/support/index.ts';
import { captureSource, HttpClient, htmlList, readSnapshot, wordList } from './index.ts';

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

test("an npm source comes through the user's registry, and its archive cannot write anywhere", async () => {
  const cwd = tempFolder({
    'in/package/package.json': '{"name":"words","version":"1.2.3"}',
    'in/package/list.txt': 'a\nb\n',
    'escaped.txt': 'x',
  });
  create(
    { cwd: join(cwd, 'in'), file: join(cwd, 'words.tgz'), gzip: true, sync: true, preservePaths: true },
    ['package', '../escaped.txt'],
  );
  const tarball = fs.readFileSync(join(cwd, 'words.tgz'));
  const integrity = `sha512-${createHash('sha512').update(tarball).digest('base64')}`;
  const registry = await serve({ '/words.tgz': tarball });
  const version = {
    name: 'words',
    version: '1.2.3',
    dist: { tarball: `${registry.url}/words.tgz`, integrity },
  };
  registry.routes['/words'] = JSON.stringify({
    name: 'words',
    'dist-tags': { latest: '1.2.3' },
    versions: { '1.2.3': version },
  });
  const scratch = tempFolder();
  vi.stubEnv('npm_config_registry', registry.url)
    .stubEnv('npm_config_cache', join(cwd, 'cache'))
    .stubEnv('npm_config_update_notifier', 'false')
    .stubEnv('TMPDIR', scratch);

  const source = (path) => ({
    id: 'words',
    origin: { package: 'words', version: '1', path },
    rows: wordList(),
  });
  await captureSource(source('list.txt'), join(cwd, 'raw'), { http });
  expect(readSnapshot(join(cwd, 'raw'))).toMatchObject({
    text: 'a\nb\n',
    record: { method: 'npm', version: '1.2.3', integrity },
  });
  await expect(captureSource(source('gone.txt'), join(cwd, 'raw'), { http })).rejects.toThrow(
    /has no file gone.txt/,
  );
  expect(fs.readdirSync(scratch).filter((name) => /escaped|litesets/.test(name))).toEqual([]);
  vi.unstubAllEnvs();
});
