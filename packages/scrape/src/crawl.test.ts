import fs from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readFolder, serve, tempFolder } from '../../../test/support/index.ts';
import {
  captureSource,
  HttpClient,
  htmlList,
  htmlRecords,
  jsonList,
  readSnapshot,
  sourceRows,
  withDetails,
} from './index.ts';

const http = new HttpClient({ backoffMs: 1 });
afterAll(() => http.close());
const page = (name, next = '#') =>
  `<ul><li><a href="/of/${name}">${name}</a></ul><p class=next><a href="${next}">more</a>`;
const moved = (location) => (_, response) => response.writeHead(302, { location }).end();
const linked = (link, body) => (_, response) => response.writeHead(200, { link }).end(body);
const BY_HEADER = { rows: jsonList(), next: { header: 'Link' } };

async function crawler(routes, extra = {}) {
  const site = await serve({
    '/': page('a', '?p=2'),
    '/?p=2': page('b', '?p=3#top'),
    '/?p=3': page('c'),
    ...routes,
  });
  const source = {
    id: 'list',
    licence: 'CC0-1.0',
    origin: { url: site.url },
    rows: htmlList('li'),
    next: '.next',
    pauseMs: 0,
    ...extra,
  };
  const folder = join(tempFolder(), 'list');
  const capture = (options = {}) => captureSource(source, folder, { http, ...options });
  return { site, source, folder, capture, rows: () => sourceRows(source, readSnapshot(folder)) };
}

test('all pages make one snapshot, with a pause between them, and a shorter list leaves no page behind', async () => {
  const { site, folder, capture, rows } = await crawler({}, { keep: { element: 'ul' }, pauseMs: 30 });
  expect(await capture()).toEqual({ changed: true, rows: 3, pages: 3 });
  expect(rows()).toEqual(['a', 'b', 'c']);
  expect(site.requests[3].at - site.requests[2].at).toBeGreaterThan(25);
  expect((await capture()).changed).toBe(false);
  site.routes['/?p=2'] = page('b');
  await capture();
  expect(fs.readdirSync(folder).sort()).toEqual(['page-2.html', 'record.json', 'snapshot.html']);
});

test.each([
  ['itself', { '/?p=3': page('c', '?p=3') }],
  ['the first', { '/?p=3': page('c', '/') }],
  ['the first, under another address', { '/?p=3': page('c', '?p=1'), '/?p=1': page('a', '?p=2') }],
  ['a redirect to the second', { '/?p=3': page('c', '?p=4'), '/?p=4': moved('?p=2') }],
])('a last page that links to %s ends the list', async (_, routes) => {
  const { capture, rows } = await crawler(routes);
  await capture();
  expect(rows()).toEqual(['a', 'b', 'c']);
});

test('whatever goes wrong on page 3 leaves the old snapshot, and no other site is asked', async () => {
  const other = await serve({ '/': page('x') });
  const { site, folder, capture } = await crawler({ '/?p=4': page('d') }, { maxPages: 3 });
  await capture();
  const before = readFolder(folder);
  site.routes['/'] = page('new', '?p=2');
  for (const [route, message] of [
    [undefined, /p=3: HTTP 404/],
    ['<h1>Are you human?</h1>', /p=3 has none of the expected rows/],
    [page('c', '?p=4'), /limit is 3.*maxPages/],
    [page('c', other.url), /not on the same site/],
    [moved(other.url), /redirects to another site/],
  ]) {
    site.routes['/?p=3'] = route;
    await expect(capture({ acceptLoss: true })).rejects.toThrow(message);
    expect(readFolder(folder)).toEqual(before);
  }
  await expect(
    capture({ from: join(tempFolder({ 'a.html': page('a', '?p=2') }), 'a.html') }),
  ).rejects.toThrow(/mirror/);
  expect(other.requests).toEqual([]);
});

test('JSON names its next page', async () => {
  const routes = {
    '/': '{"items":[1],"links":{"next":"/2"}}',
    '/2': '{"items":[2],"links":{"next":"/3"}}',
    '/3': '{"items":[]}',
  };
  const { capture, rows } = await crawler(routes, { rows: jsonList('items'), next: ['links', 'next'] });
  await capture();
  expect(rows()).toEqual([1, 2]);
});

test('a Link header names the next page', async () => {
  const routes = {
    '/': linked('</9>; rel="last", </2>; rel="next"', '[1]'),
    '/2': linked('</>; rel=prev', '[2]'),
  };
  const { capture, rows } = await crawler(routes, BY_HEADER);
  await capture();
  expect(rows()).toEqual([1, 2]);
});

test('each detail page is fetched once, and joins the rows that link to it', async () => {
  const other = await serve({});
  const routes = {
    '/?p=3': `${page('a#again')}<li>none<li><a href="${other.url}">far</a>`,
    '/of/a': '<nav>noise</nav><main><a href="cv">Ann</a></main>',
    '/of/b': moved('/people/b'),
    '/people/b': '<main><a href="cv">Bo</a></main>',
  };
  const list = htmlRecords('li', { url: 'a@href' });
  const details = { link: (row) => row.url, rows: htmlList('main a@href'), keep: { element: 'main' } };
  const { site, source, folder, capture, rows } = await crawler(routes, { rows: withDetails(list, details) });
  expect(await capture()).toMatchObject({
    rows: 5,
    pages: 5,
    warning: expect.stringMatching(/1 links to other sites/),
  });
  const [ann, bo] = [[`${site.url}/of/cv`], [`${site.url}/people/cv`]];
  expect(rows().map((row) => row.details)).toEqual([ann, bo, ann, [], []]);
  expect([site.requests.filter(({ url }) => url === '/of/a').length, other.requests]).toEqual([1, []]);
  expect(JSON.stringify(readFolder(folder))).not.toContain('noise');

  site.routes['/of/a'] = '<h1>Are you human?</h1>';
  await expect(capture()).rejects.toThrow(/detail page .*of\/a has no rows/);
  source.rows = withDetails(list, { ...details, link: () => '/elsewhere' });
  expect(rows).toThrow(/lacks the detail page/);
});

test('cookies last for one capture, and are not recorded', async () => {
  const { site, folder, capture, rows } = await crawler({
    '/': (_, response) =>
      response.writeHead(200, { 'set-cookie': ['id=hunter2', 'far=1; Path=/far'] }).end(page('a', '?p=2')),
    '/?p=2': ({ headers }, response) =>
      response.end(headers.cookie === 'id=hunter2' ? page('b') : page('a', '?p=2')),
  });
  await capture();
  await capture();
  expect(rows()).toEqual(['a', 'b']);
  expect(site.requests.at(-2).headers.cookie).toBeUndefined();
  expect(JSON.stringify(readFolder(folder))).not.toContain('hunter2');
});

test('a next page with the rows of an earlier one is reported, whatever else differs', async () => {
  const { capture, rows } = await crawler({ '/?p=2': `${page('a', '?p=2')}<p>12:01` });
  expect((await capture()).warning).toMatch(/p=2 repeats an earlier page/);
  expect(rows()).toEqual(['a']);
});

test.each([
  [
    'next-archive beside next is not taken for it',
    { '/': linked('</old>; rel="next-archive", </2>; rel="next"', '[1]'), '/2': '[2]' },
    undefined,
  ],
  [
    'next-archive alone is followed',
    { '/': linked('</2>; rel="next-archive"', '[1]'), '/2': '[2]' },
    undefined,
  ],
  [
    'next-archive on the last page is reported',
    { '/': linked('</2>; rel=next', '[1]'), '/2': linked('</old>; rel=next-archive', '[2]') },
    expect.stringMatching(/next-archive/),
  ],
  [
    'an empty page ends a list that always has a next one',
    {
      '/': linked('</2>; rel=next', '[1]'),
      '/2': linked('</3>; rel=next', '[2]'),
      '/3': linked('</4>; rel=next', '[]'),
    },
    expect.stringMatching(/3 is empty/),
  ],
])('in a Link header, %s', async (_, routes, warning) => {
  const { capture, rows } = await crawler(routes, BY_HEADER);
  expect((await capture()).warning).toEqual(warning);
  expect(rows()).toEqual([1, 2]);
});

test('a next page that the source does not follow is reported', async () => {
  const { capture } = await crawler(
    { '/': linked('</2>; rel=next', '[1]') },
    { ...BY_HEADER, next: undefined },
  );
  expect((await capture()).warning).toMatch(/offers a next page/);
});
