import { expect, test } from 'vitest';
import {
  csvRows,
  decodeText,
  htmlList,
  htmlTable,
  jsonList,
  wordList,
  xmlList,
  xmlRecords,
} from '../index.ts';

test('a list loses footnote marks and scripts, and keeps raised letters', () => {
  const html =
    '<ul><li> Ann<br>Reid<sup><a href=#n>[1]</a></sup><li>M<sup>c</sup>Bride †<script>x</script><li>Shaw[2]</ul>';
  expect(htmlList('li').read(html)).toEqual(['Ann Reid', 'McBride', 'Shaw']);
});

test('spans are filled in, and nested tables stay inside their cell', () => {
  const html = `<table id=t><tr><th rowspan=2>Name<th colspan=2>Term<tr><th>From<th>To
    <tr><td rowspan=2>Ann<sup>3</sup><td>1<td>2<tr><td colspan=2><table><tr><td>3</table></table>`;
  expect(htmlTable('#t').read(html)).toEqual([
    { Name: 'Ann', 'Term From': '1', 'Term To': '2' },
    { Name: 'Ann', 'Term From': '3', 'Term To': '3' },
  ]);
  expect(htmlTable('table').read('<table><tr><td>a<td>b</table>')).toEqual([{ 1: 'a', 2: 'b' }]);
});

test('XML, JSON, CSV and word lists', () => {
  expect(
    xmlRecords('r', { a: 'a', b: 'b' }).read('<x><r><a>1</a><a><![CDATA[2]]></a><b/></r><r/></x>'),
  ).toEqual([
    { a: ['1', '2'], b: [''] },
    { a: [], b: [] },
  ]);
  expect(jsonList('a', 'b').read('{"a":{"b":["x"]}}')).toEqual(['x']);
  expect(csvRows('n').read('n,m\r\n"a,b",1\n\n,\n')).toEqual([{ n: 'a,b', m: '1' }]);
  expect(wordList(/^([^/]+)/).read('# note\r\none/M\rtwo\n')).toEqual(['one', 'two']);
});

test.each([
  [xmlList('a'), '<x><a>1</a><a>2', /cut short/],
  [xmlList('a'), '<a>'.repeat(50_000), /nest deeper/],
  [htmlList('a'), '<div>'.repeat(50_000), /nest deeper/],
  [htmlList('a'), '<b><div></b>'.repeat(50_000), /nest deeper/],
  [htmlTable('table'), `<table>${'<tr><td colspan=1000 rowspan=0>'.repeat(9000)}`, /limit/],
  [jsonList(), '{}', /no array/],
  [csvRows('n'), 'other\n1', /lacks n/],
  [wordList(), '<!DOCTYPE html><p>Are you human?', /web page/],
])('bad input %# is refused', (extractor, text, message) =>
  expect(() => extractor.read(text)).toThrow(message),
);

const latin = (text) => Buffer.from(text, 'latin1');

test.each([
  ['undeclared UTF-8', Buffer.from('Ó Sé'), {}, false],
  ['a UTF-16 mark', Buffer.from('\ufeffÓ Sé', 'utf16le'), { contentType: 'text/html; charset=utf-8' }, false],
  ['the header', latin('Ó Sé'), { contentType: 'text/html; charset=ISO-8859-1' }, false],
  ['a meta element', latin('<meta charset="macintosh">\xee S\x8e'), {}, false],
  ['an XML declaration', latin('<?xml version="1.0" encoding="latin1"?>Ó Sé'), {}, false],
  ['undeclared windows-1252', latin('Ó Sé'), {}, true],
  ['UTF-8 declared as Latin-1', Buffer.from('Ó Sé'), { contentType: 'text/html; charset=latin1' }, true],
])('the encoding is found from %s', (_, bytes, hints, warns) => {
  const { text, warning } = decodeText(bytes, hints);
  expect(text).toMatch(/Ó Sé$/);
  expect(warning !== undefined).toBe(warns);
});

test('windows-1252 is not Latin-1, and a doubtful encoding is an error', () => {
  expect(decodeText(latin('O\x92Hara')).text).toBe('O’Hara');
  expect(() => decodeText(latin('Ó Sé'), { contentType: 'charset=utf-8' })).toThrow(/not valid utf-8/);
  expect(() => decodeText(latin('\xc8\xe2\xe0\xed'))).toThrow(/--encoding/);
});
