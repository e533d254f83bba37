import fs from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { sha256 } from '@litesets/files';
import { expect, test } from 'vitest';
import { createProgram } from '../packages/cli/src/program.ts';
import { DATASET_NAME, NEWEST_FORMAT } from '../packages/irish-surnames/src/dataset.ts';
import { ARTIFACTS, command, ROOT, readFolder, serve, tempFolder } from './support/index.ts';

const FILE = 'irish-surnames.sqlite';
const GOOD = fs.readFileSync(join(ARTIFACTS, FILE));
const publish = (file, listed = file) => ({
  [`/v/${FILE}`]: file,
  '/v/SHA256SUMS': `${sha256(listed)}  ${FILE}\n`,
});

test('a good file is put in place, and the library can be pointed at it', async () => {
  const site = await serve(publish(GOOD));
  const cwd = tempFolder();
  expect((await command(['download', '--from', `${site.url}/v`], { cwd })).code).toBe(0);
  expect(
    (
      await command(
        ['download', '--from', `${site.url}/v/${FILE}`, '--to', 'a/b.db', '--sha256', sha256(GOOD)],
        { cwd },
      )
    ).code,
  ).toBe(0);
  expect(fs.readFileSync(join(cwd, FILE)).equals(GOOD)).toBe(true);
  const { stdout } = await command(['verify', '--json'], { cwd, env: { IRISH_SURNAMES_DATASET: 'a/b.db' } });
  expect(JSON.parse(stdout).path).toBe(join(cwd, 'a/b.db'));
});

test('it goes through HTTP_PROXY, unless NO_PROXY names the host', { tags: 'slow' }, async () => {
  const site = await serve({});
  const proxy = await serve(
    Object.fromEntries(Object.entries(publish(GOOD)).map(([path, body]) => [site.url + path, body])),
  );
  const download = (no_proxy) =>
    command(['download', '--from', `${site.url}/v`], {
      cwd: tempFolder(),
      env: { http_proxy: proxy.url, no_proxy },
    });
  expect(await download('')).toMatchObject({ code: 0 });
  expect([proxy.requests.length, site.requests.length]).toEqual([2, 0]);
  expect(await download('127.0.0.1')).toMatchObject({ code: 2, stderr: expect.stringContaining('HTTP 404') });
});

async function expectRefused(routes, message, ...flags) {
  const site = await serve(routes);
  const cwd = tempFolder({ [FILE]: 'old' });
  const program = createProgram({ version: '0', datasetName: DATASET_NAME, newestFormat: NEWEST_FORMAT });
  const args = ['download', '--from', `${site.url}/v/`, '--to', cwd, ...flags];
  await expect(program.parseAsync(args, { from: 'user' })).rejects.toThrow(message);
  expect(readFolder(cwd)).toEqual({ [FILE]: 'old' });
}

test('a download that is 4 GB when unpacked leaves what was there', { tags: 'slow' }, () => {
  const bomb = Buffer.concat(Array(4096).fill(gzipSync(Buffer.alloc(2 ** 20))));
  const send = (_, response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(bomb);
  return expectRefused(publish(send, GOOD), /larger than the limit/);
});

test.each([
  ['tampered', publish(Buffer.from(GOOD).fill(1, 9000, 9001), GOOD), /checksum/],
  [
    'cut',
    publish(
      (_, response) =>
        response.writeHead(200, { 'content-length': GOOD.length }).write('SQLite', () => response.destroy()),
      GOOD,
    ),
    /cut short/,
  ],
  ['oversized', publish(GOOD), /larger than the limit/, '--max-bytes', '1000'],
  ['stalled', publish(() => {}, GOOD), /timed out/, '--timeout', '0.5'],
  [
    'a redirect loop',
    publish((request, response) => response.writeHead(302, { location: request.url }).end(), GOOD),
    /redirect/,
  ],
  ['too new', publish(Buffer.from(GOOD).fill(9, 63, 64)), /format version 9.*Upgrade/],
  ['not a database', publish('<html>'), /not a SQLite file/],
  [
    'another dataset',
    publish(fs.readFileSync(join(ROOT, 'test/fixtures/format-1/artifact/specimen.sqlite'))),
    /"specimen"/,
  ],
  ['unlisted', { ...publish(GOOD), '/v/SHA256SUMS': '' }, /no checksum/],
])('a download that is %s leaves what was there', (_, ...row) => expectRefused(...row));
