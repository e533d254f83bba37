// What the scraper does slowly, or through npm and its commands.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import {
  captureSource,
  fetchPlace,
  HttpClient,
  htmlTable,
  inspect,
  readSnapshot,
  wordList,
} from '@litesets/scrape';
import { zipSync } from 'fflate';
import { create } from 'tar';
import { afterAll, expect, test, vi } from 'vitest';
import { litesetsInProcess } from './support/in-process.ts';
import { jsonLines, litesets, ROOT, serve, tempFolder } from './support/index.ts';

const http = new HttpClient({ backoffMs: 1 });
afterAll(() => http.close());
const get = (url) => http.fetch(url);
const reply = (status, headers, body) => (_, response) => response.writeHead(status, headers).end(body);

test('waits as Retry-After asks', async () => {
  const answers = [reply(429, { 'retry-after': '1' }), reply(200, {}, 'ok')];
  const site = await serve({ '/': (...exchange) => answers.shift()(...exchange) });
  expect(String((await get(site.url)).body)).toBe('ok');
  expect(site.requests[2].at - site.requests[1].at).toBeGreaterThan(950);
});

const bomb = Buffer.concat(Array(4096).fill(gzipSync(Buffer.alloc(2 ** 20))));
const tooMuch = Buffer.alloc(33 * 2 ** 20);

test.each([
  ['too much', tooMuch],
  ['4 GB, packed for the journey', reply(200, { 'content-encoding': 'gzip' }, bomb)],
  ['a gz of 4 GB', bomb],
  ['a zip with too much in it', zipSync({ 'a.csv': tooMuch }, { level: 1 })],
])('a server that sends %s is refused', async (_, route) => {
  const site = await serve({ '/': route });
  await expect(fetchPlace(http, site.url).then(inspect)).rejects.toThrow(/larger than the limit/);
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

test('extract reads each kind, also out of a tgz', async () => {
  const cwd = tempFolder({
    'a.html': '<table id=t><tr><th>N<tr><td><a href=/7>Ann</a></table>',
    'a.tsv': 'x\t1\ny\t2\n',
    'a.json': '{"by":{"x":1}}',
  });
  create({ cwd, file: join(cwd, 'all.tgz'), gzip: true, sync: true }, ['a.tsv', 'a.json']);
  const extract = (line) => litesetsInProcess(['extract', ...line.split(' ')], { cwd });
  for (const [line, rows] of [
    ['a.html --select table --table --field url=N::a@href', [{ N: 'Ann', url: '/7' }]],
    [
      'a.tsv --no-header',
      [
        { 1: 'x', 2: '1' },
        { 1: 'y', 2: '2' },
      ],
    ],
    ['all.tgz --member a.json --path by --entries', [{ key: 'x', value: 1 }]],
  ])
    expect(jsonLines((await extract(line)).stdout)).toEqual(rows);
  expect((await extract('a.html')).stderr).toMatch(/--select '#t' --table +1 rows: N/);
});

test('a source that states no licence waits to be named, and is then refreshed like any other', async () => {
  const site = await serve({ '/': 'a\n' });
  const cwd = tempFolder({
    'package.json': '{"type":"module"}',
    'pipelines/demo/src/pipeline.ts': `import { NO_LICENCE, wordList } from 'litesets';
      const words = { id: 'words', title: 'W', credit: 'C', licence: NO_LICENCE, origin: { url: '${site.url}' }, rows: wordList() };
      const tables = { words: { description: 'W.', columns: { word: { type: 'text', description: 'W.' } }, key: ['word'] } };
      export default { name: 'demo', title: 'D', licence: 'MIT', formatVersion: 1, sources: [words], tables, normalize() {} };`,
  });
  fs.symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'));
  expect(await litesetsInProcess(['scrape'], { cwd })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('litesets scrape demo --source words'),
  });
  expect(site.requests).toEqual([]);
  await litesetsInProcess(['scrape', '--source', 'words'], { cwd });
  site.routes['/'] = 'a\nb\n';
  expect((await litesetsInProcess(['scrape'], { cwd })).stdout).toBe('demo/words: captured, 2 rows\n');
});

test('a page of 6 MB with one long table is read in a heap of 300 MB', { tags: 'slow' }, async () => {
  const rows = Array.from({ length: 140_000 }, (_, row) => `<tr><td>${row}</td><td>Ó Sé ${row}</td></tr>`);
  const cwd = tempFolder({ 'long.html': `<table><tr><th>id<th>name${rows.join('')}</table>` });
  const env = { NODE_OPTIONS: '--max-old-space-size=300' };
  const { stdout, stderr } = await litesets(['extract', 'long.html', '--select', 'table', '--table'], {
    cwd,
    env,
  });
  expect(stdout.slice(-37), stderr).toBe('{"id":"139999","name":"Ó Sé 139999"}\n');
});

test('spans cannot make a small table fill the memory', () => {
  const html = `<table>${'<tr><td colspan=1000 rowspan=0>'.repeat(9000)}`;
  expect(() => htmlTable('table').read(html)).toThrow(/limit/);
});
