import { expect, test } from 'vitest';
import { assertSource, csvRows, htmlList, htmlRecords, htmlTable, withDetails, xlsxRows } from './index.ts';

const rows = htmlList('li');
const source = { id: 'a', title: 'A', credit: 'B', licence: 'MIT', origin: { url: 'http://a.test/' }, rows };
const check = (extra) => () => assertSource({ ...source, ...extra });

test('a right declaration passes', () => {
  expect(
    check({ next: 'a', maxPages: 3, keep: { lines: /a/ }, origin: { url: 'x', body: { any: 1 } } }),
  ).not.toThrow();
});

test.each([
  [check({ license: 'MIT' }), /"license".*"licence"/],
  [check({ origin: { URL: 'x' } }), /"URL".*"url"/],
  [check({ origin: { pakage: 'x', path: 'y' } }), /"pakage".*"package"/],
  [check({ origin: {} }), /needs one of: url, package, import/],
  [check({ origin: { url: 'x', header: {} } }), /"header".*"headers"/],
  [check({ origin: { url: 'x', method: 'GET', body: 'a' } }), /POST/],
  [check({ keep: { elements: 'ul' } }), /"elements".*"element"/],
  [check({ rows: withDetails(rows, { link: String, rows, keep: { line: /a/ } }) }), /"line".*"lines"/],
  [check({ rows: htmlList }), /be an extractor/],
  [check({ next: ['next'] }), /be a selector/],
  [check({ maxPages: 0 }), /whole number/],
  [() => assertSource({ id: 'a', file: 'a.txt', rows, expect: Boolean }), /unknown key "expect"/],
  [() => csvRows('a', { delimeter: ';' }), /"delimiter"/],
  [() => xlsxRows({ sheets: 'a' }), /"sheet"/],
  [() => htmlTable('table', { fields: { a: { colum: 'A', select: 'a' } } }), /"column"/],
  [() => htmlRecords('li', { a: { select: 'a' } }), /must be a selector/],
  [() => withDetails(rows, { links: String, rows }), /"link"/],
])('wrong declaration %# is refused', (declare, message) => expect(declare).toThrow(message));
