import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { afterEach, expect, test, vi } from 'vitest';
import { serve } from '../../../../test/support/index.ts';
import { HttpClient } from './client.ts';

async function get(url, options) {
  const client = new HttpClient({ backoffMs: 1, ...options });
  return client.fetch(url).finally(() => client.close());
}
const reply = (status, headers, body) => (_, response) => response.writeHead(status, headers).end(body);
afterEach(() => vi.unstubAllEnvs());

test('says who it is, and follows redirects', async () => {
  const site = await serve({ '/a': reply(301, { location: '/b' }), '/b': 'here' });
  const response = await get(`${site.url}/a`, { contact: 'mailto:me@example.org' });
  expect([String(response.body), response.url]).toEqual(['here', `${site.url}/b`]);
  expect(site.requests.map(({ url }) => url)).toEqual(['/robots.txt', '/a', '/b']);
  expect(site.requests[1].headers['user-agent']).toMatch(/^litesets\/\d.*me@example.org/);
});

test('obeys robots.txt, also after a redirect, and stops when it cannot be read', async () => {
  const site = await serve({
    '/robots.txt': 'User-agent: litesets\nDisallow: /private',
    '/a': reply(302, { location: '/private' }),
  });
  await expect(get(`${site.url}/a`)).rejects.toThrow(/robots.txt forbids/);
  expect(site.requests.map(({ url }) => url)).not.toContain('/private');
  site.routes['/robots.txt'] = reply(500);
  await expect(get(`${site.url}/a`)).rejects.toThrow(/robots.txt: HTTP 500/);
});

test.each([
  ['gzip', gzipSync],
  ['br', brotliCompressSync],
  ['deflate', deflateSync],
  ['deflate', deflateRawSync],
])('unpacks %s', async (coding, pack) => {
  const site = await serve({ '/': reply(200, { 'content-encoding': coding }, pack('packed')) });
  expect(String((await get(site.url)).body)).toBe('packed');
});

test.each([
  [203, 'Disallow: /private', '/private'],
  [200, 'Disallow: /~a', '/%7Ea'],
  [200, 'Disallow: /%7ea', '/~a'],
  [200, 'Disallow: /?a[b]=ó', '/?a[b]=%c3%b3'],
])('a robots.txt of status %i with %s forbids %s', async (status, rule, path) => {
  const site = await serve({
    '/robots.txt': reply(status, { 'content-encoding': 'gzip' }, gzipSync(`\ufeffUser-agent: *\n${rule}`)),
  });
  await expect(get(site.url + path)).rejects.toThrow(/robots.txt forbids/);
});

test('a Crawl-delay is waited for, and one past the limit is a failure', async () => {
  const site = await serve({ '/robots.txt': 'User-agent: *\nCrawl-delay: 0.05', '/': 'ok' });
  await get(site.url);
  expect(site.requests[1].at - site.requests[0].at).toBeGreaterThan(45);
  await expect(get(site.url, { maxWaitMs: 10 })).rejects.toThrow(/Crawl-delay of 0.05 s, past the limit/);
  expect(site.requests).toHaveLength(3);
});

test('a Location in raw UTF-8 is encoded once', async () => {
  const site = await serve({
    '/': (request) =>
      request.socket.end(
        'HTTP/1.1 302 Found\r\nLocation: /Ó?q=Ł\r\nContent-Length: 0\r\nConnection: close\r\n\r\n',
      ),
    '/%C3%93?q=%C5%81': 'here',
  });
  expect(String((await get(site.url)).body)).toBe('here');
});

test('uses the proxy that the environment names', async () => {
  const site = await serve({});
  const proxy = await serve({ [`${site.url}/page`]: 'by proxy' });
  vi.stubEnv('http_proxy', proxy.url).stubEnv('no_proxy', '');
  expect(String((await get(`${site.url}/page`)).body)).toBe('by proxy');
  expect(site.requests).toEqual([]);
});

const megabyte = gzipSync(Buffer.alloc(2 ** 20));

test.each([
  ['is down', reply(503), /HTTP 503, in 3 attempts/, 3],
  ['forbids', reply(403), /HTTP 403/, 1],
  ['asks for an hour', reply(503, { 'retry-after': '3600' }), /wait of 3600 s/, 1],
  ['loops', reply(302, { location: '/' }), /redirects/, 11],
  ['redirects to a file', reply(302, { location: 'file:///nothing' }), /not an HTTP address/, 1],
  [
    'cuts the body',
    (_, response) =>
      response.writeHead(200, { 'content-length': 99 }).write('part', () => response.destroy()),
    /cut short/,
    3,
  ],
  ['cuts a gzip body', reply(200, { 'content-encoding': 'gzip' }, megabyte.subarray(0, 99)), /cut short/, 1],
])('a server that %s', async (_, handler, message, requests) => {
  const site = await serve({ '/': handler });
  await expect(get(site.url)).rejects.toThrow(message);
  expect(site.requests.length - 1).toBe(requests);
});

test.each([
  ['stalls', () => {}],
  [
    'trickles',
    (_, response) => {
      const timer = setInterval(() => response.write('.'), 20);
      response.on('close', () => clearInterval(timer));
    },
  ],
])('a server that %s is given up on', async (_, handler) => {
  const site = await serve({ '/': handler });
  await expect(get(site.url, { timeoutMs: 100, attempts: 2 })).rejects.toThrow(/timed out/);
});

test.each(['none', 'UTF-8', 'aws-chunked', 'identity'])(
  'Content-Encoding: %s is passed over',
  async (coding) => {
    const site = await serve({
      '/': reply(200, { 'content-encoding': coding }, 'plain'),
      '/packed': reply(200, { 'content-encoding': `gzip, ${coding}` }, gzipSync('packed')),
    });
    expect(String((await get(site.url)).body)).toBe('plain');
    expect(String((await get(`${site.url}/packed`)).body)).toBe('packed');
    expect(site.requests[1].headers.accept).toBe('*/*');
  },
);

const CHALLENGE = /bot challenge.*--from FILE/;

test.each([
  ['a marked challenge', reply(403, { 'cf-mitigated': 'challenge' }), CHALLENGE, 1],
  ['a challenge as a 503', reply(503, {}, '<title>Just a moment...</title>'), CHALLENGE, 1],
  ['a challenge as a 200', reply(200, {}, '<html><title>One moment, please…</title>'), CHALLENGE, 1],
  [
    'a packed challenge',
    reply(403, { 'content-encoding': 'gzip' }, gzipSync('Solve the CAPTCHA')),
    CHALLENGE,
    1,
  ],
  ['a 401', reply(401), /wants credentials.*secret\(/, 1],
  ['a 202', reply(202), /still preparing/, 1],
  ['a 403 with Retry-After', reply(403, { 'retry-after': '0' }), /limit on the rate.*pauseMs/, 3],
  ['a 403 with a long Retry-After', reply(403, { 'retry-after': '900' }), /limit on the rate.*900 s/, 1],
  ['zstd', reply(200, { 'content-encoding': 'zstd' }, 'x'), /"zstd", which litesets cannot unpack/, 1],
])('%s is named, with its mend', async (_, handler, message, requests) => {
  const site = await serve({ '/': handler });
  await expect(get(site.url)).rejects.toThrow(message);
  expect(site.requests.length - 1).toBe(requests);
});

test('a page that only speaks of challenges is read', async () => {
  const site = await serve({ '/': '<title>Just a Moment (song)</title><p>A captcha' });
  expect((await get(site.url)).status).toBe(200);
});

test('a proxy needs no scheme, and one that cannot be used is named without its password', async () => {
  const site = await serve({});
  const proxy = await serve({ [`${site.url}/`]: 'by proxy', [`${site.url}/closed`]: reply(407) });
  vi.stubEnv('http_proxy', proxy.url.replace('http://', '')).stubEnv('no_proxy', '');
  expect(String((await get(site.url)).body)).toBe('by proxy');
  await expect(get(`${site.url}/closed`)).rejects.toThrow(/proxy wants credentials/);
  vi.stubEnv('http_proxy', 'ann:hunter2@127.0.0.1:port');
  await expect(get(site.url)).rejects.toThrow(/^HTTP_PROXY does not hold the address of a proxy\. [^@]*$/);
});
