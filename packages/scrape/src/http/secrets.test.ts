import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { inspect } from 'node:util';
import { afterAll, expect, test, vi } from 'vitest';
import { readFolder, serve, tempFolder } from '../../../../test/support/index.ts';
import { captureSource, HttpClient, jsonList, readSnapshot, secret, sourceRows } from '../index.ts';

const VALUE = 'hunter2/"&+=hunter3';
const QUERY = `?key=${encodeURIComponent(VALUE)}`;
const KEY = secret('TEST_KEY');
vi.stubEnv('TEST_KEY', VALUE).stubEnv('TEST_OTHER', 'not-declared').stubEnv('TEST_SHORT', 'ann');
const http = new HttpClient({ backoffMs: 1 });
afterAll(() => http.close());
const moved = (status, location) => (_, response) => response.writeHead(status, { location }).end();

async function capture(origin, extra = {}, options = {}) {
  const folder = join(tempFolder(), 'api');
  const source = { id: 'api', licence: 'CC0-1.0', origin, rows: jsonList(), pauseMs: 0, ...extra };
  const outcome = await captureSource(source, folder, { http, ...options }).catch((error) => error);
  const failed = outcome instanceof Error;
  expect(inspect([outcome, failed || readFolder(folder)])).not.toMatch(/hunter/);
  return failed ? outcome.message : sourceRows(source, readSnapshot(folder));
}

test.each([
  [{ key: KEY }, 'application/json', JSON.stringify({ key: VALUE })],
  [new URLSearchParams({ key: KEY }), 'application/x-www-form-urlencoded', QUERY.slice(1)],
  [`key ${KEY}`, undefined, `key ${VALUE}`],
])('a POST with body %# and its headers reach the server, and no record', async (body, type, expected) => {
  let received = [];
  const site = await serve({
    [`/${QUERY}`]: async (request, response) => {
      received = [
        request.method,
        request.headers.authorization,
        request.headers['content-type'],
        await text(request),
      ];
      response.end('[1]');
    },
  });
  expect(
    await capture({ url: `${site.url}/?key=${KEY}`, headers: { Authorization: `Bearer ${KEY}` }, body }),
  ).toEqual([1]);
  expect(received).toEqual(['POST', `Bearer ${VALUE}`, type, expected]);
});

test('another server gets no header and no secret, by a redirect or as a mirror', async () => {
  const other = await serve({ '/': '[2]' });
  const site = await serve({
    '/': moved(302, '/own'),
    '/own': moved(302, other.url),
    '/again': moved(307, other.url),
    [`/${QUERY}`]: moved(302, `${other.url}/${QUERY}`),
  });
  const origin = { url: site.url, headers: { 'x-key': KEY }, body: { key: KEY } };
  expect(await capture(origin)).toEqual([2]);
  expect(site.requests.map(({ headers }) => headers['x-key'])).toEqual([undefined, VALUE, VALUE]);
  expect(await capture(origin, {}, { from: other.url })).toEqual([2]);
  expect(await capture({ ...origin, url: `${site.url}/again` })).toMatch(/would get a secret/);
  expect(await capture({ url: `${site.url}/?key=${KEY}` })).toMatch(/would get a secret/);
  expect(other.requests.map(({ url }) => url)).toEqual(['/robots.txt', '/', '/']);
  expect(inspect(other.requests)).not.toMatch(/hunter|content-length/);
});

test('a secret that comes back is masked, and a link cannot ask for another', async () => {
  const next = `/2${QUERY}&other=${secret('TEST_OTHER')}`;
  const site = await serve({
    [`/${QUERY}`]: moved(302, `/1${QUERY}`),
    [`/1${QUERY}`]: JSON.stringify({ rows: [VALUE], next }),
    [next]: '{"rows":[2]}',
  });
  expect(
    await capture({ url: `${site.url}/?key=${KEY}` }, { rows: jsonList('rows'), next: ['next'] }),
  ).toEqual([KEY, 2]);
});

test('errors name the secret, and not its value', async () => {
  const site = await serve({ '/robots.txt': 'User-agent: *\nDisallow: /no', '/': '["joanna"]' });
  expect(await capture({ url: `${site.url}/gone?key=${KEY}` })).toContain(`key=${KEY}: HTTP 404`);
  expect(await capture({ url: `${site.url}/no/${KEY}` })).toMatch(/robots.txt forbids/);
  expect(await capture({ url: site.url, headers: { a: secret('TEST_UNSET') } })).toMatch(
    /TEST_UNSET is not set/,
  );
  expect(await capture({ url: site.url, headers: { a: secret('TEST_SHORT') } })).toMatch(/cannot be masked/);
});

test('a password in the address is in no record and no error', async () => {
  const site = await serve({ '/': '[1]', '/broken': '[1', '/loop': moved(302, '/loop') });
  expect(await capture({ url: site.url.replace('//', '//ann:hunter2@') })).toEqual([1]);
  const failure = (path) => capture({ url: new URL(path, site.url.replace('//', '//ann:hunter2@')).href });
  expect(await failure('/missing')).toMatch(/\/missing.*404/);
  expect(await failure('/loop')).toMatch(/redirects/);
  expect(await failure('/broken')).toMatch(/JSON/);
});
