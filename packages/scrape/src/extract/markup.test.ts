import { expect, test } from 'vitest';
import { htmlList, htmlRecords, htmlTable, listTables, xmlList, xmlRecords } from '../index.ts';

const table = (rows, options = {}, page = {}) =>
  htmlTable('table', options).read(`<table>${rows}</table>`, page);
const NOTE =
  '<sup id="cite_ref-a_1-0" class="reference"><a href="#cite_note-a-1"><span>[</span>1<span>]</span></a></sup>';

test.each([
  [' Ann<br>Reid<script>x</script><style>y</style><noscript><img src=z></noscript>', 'Ann Reid'],
  ['<h3>Ann</h3>Fitz&shy;Gerald&nbsp;Reid', 'Ann FitzGerald Reid'],
  ['<span style="color:red; DISPLAY : none !important">7001</span>85.76%', '85.76%'],
  ['<span hidden>Reid, Ann</span>Ann<span style="visibility:hidden">00</span>', 'Ann'],
  ['<span class="sortkey">Reid !</span><span style="font-size:0">0</span>Ann', 'Ann'],
  [
    '<span style="display:none;display:inline">A</span><span aria-hidden=true>n</span><i style="font-size:0.9em">n</i>',
    'Ann',
  ],
  [
    '5.97×10<sup>24</sup> km<sup>2</sup> 10<sup>−3</sup> 2<sup>n+1</sup> 2<sup>2<sup>n</sup></sup>',
    '5.97×10^24 km^2 10^−3 2^(n+1) 2^(2^n)',
  ],
  [
    'H<sub>2</sub>O 101<sub>2</sub> x<sub>i</sub> log<sub>2</sub>8 <sup>14</sup>C',
    'H2O 101_2 x_i log_(2)8 ^14C',
  ],
  ['1<sup>1</sup>⁄<sub>2</sub> and 1<span class=sr-only>+</span><span>1</span>⁄2', '1 1⁄2 and 1 1⁄2'],
  [
    'M<sup>c</sup>Bride 21<sup>st</sup> M<sup>me</sup> Acme<sup>®</sup> A<sup>*</sup>',
    'McBride 21st Mme Acme® A*',
  ],
  ['+420<sup>b</sup> Ann<sup>3</sup> 10<sup><a href="/wiki/N">n</a></sup>', '+420^b Ann^3 10^n'],
  [
    `Ann${NOTE}${NOTE}<sup class="reference nowrap">: 12</sup> Reid<sup>[<i><a href=/cn>citation needed</a></i>]</sup>`,
    'Ann Reid',
  ],
  [
    '5<sup><a href="#f1">1</a>,<a href="#f2">2</a></sup> 6<a href="#f3"><sup>c</sup></a> 7<a href="#f4">[4]</a>',
    '5 6 7',
  ],
  ['Ann<sup>†</sup> Reid <sup>2</sup> 5<a role="doc-noteref">1</a>', 'Ann Reid 5'],
  ['<a href="#area">km<sup>2</sup></a> <a class="reference external" href="/a#b">1</a>', 'km^2 1'],
  ...['image/*', '*/*', 'argv[0]', 'a[i]', '5 ***', 'Shaw[2]', 'Reid †'].map((text) => [text, text]),
])('%s reads as %s', (html, text) => {
  expect(htmlList('li').read(`<li>${html}`)).toEqual([text]);
  expect(table(`<tr><td>${html}`)).toEqual([{ 1: text }]);
});

test('verbatim leaves everything in', () => {
  const rows = '<tr><th>N<tr hidden><td> <i hidden>k</i>2<sup>[1]</sup><a href=/x></a>';
  const fields = { url: { select: 'a@href' } };
  expect(table(rows, { verbatim: true, fields }, { url: 'http://a.test/' })).toEqual([
    { N: ' k2[1]', url: '/x' },
  ]);
});

test('hidden rows are left out with a warning, unless they are what was asked for', () => {
  const warnings = [];
  const page = { warn: (message) => warnings.push(message) };
  expect(
    table('<tr><th hidden>id<th>N<tr><td hidden>1<td>a<tr style="display:none"><td><td>b', {}, page),
  ).toEqual([{ N: 'a' }]);
  expect(htmlList('li').read('<li>a<li hidden>b', page)).toEqual(['a']);
  expect(htmlList('.sortkey').read('<i class=sortkey>k</i>', page)).toEqual(['k']);
  expect(warnings).toEqual([expect.stringMatching(/1 hidden/), expect.stringMatching(/1 hidden/)]);
});

const HEAD = '<tr><th>K<th>V';
const row = (key, value) => `<tr><td>${key}<td>${value}`;
const across = (tag, text) => `<tr><${tag} colspan=2>${text}`;
const [A, B] = [
  { K: 'a', V: '1' },
  { K: 'b', V: '2' },
];
const SECTIONED = [
  { ...A, section: 'X' },
  { ...B, section: 'Y' },
];

test.each([
  ['no headings', row('a', 1), [{ 1: 'a', 2: '1' }]],
  ['sections', HEAD + across('th', 'X') + row('a', 1) + across('th', 'Y') + row('b', 2), SECTIONED],
  ['sections in td', HEAD + across('td', 'X') + row('a', 1) + across('td', 'Y') + row('b', 2), SECTIONED],
  [
    'sections above repeated headings',
    across('th', 'X') + HEAD + row('a', 1) + across('th', 'Y') + HEAD + row('b', 2),
    SECTIONED,
  ],
  [
    'a section for each tbody',
    `<thead>${HEAD}<tbody><tr><th>X${row('a', 1)}<tbody><tr><th>Y${row('b', 2)}`,
    SECTIONED,
  ],
  ['a remark across it', HEAD + row('a', 1) + across('td', 'x') + row('b', 2), [A, { K: 'x', V: 'x' }, B]],
  ['a title and a caption', `<caption>C</caption>${across('th', 'T')}${HEAD}${row('a', 1)}`, [A]],
  ['headings repeated', `${HEAD}${row('a', 1)}${row('K', 'V')}${row('b', 2)}<tfoot>${HEAD}`, [A, B]],
  ['a foot written first', `<thead>${HEAD}<tfoot><tr><th>b<th>2<tbody>${row('a', 1)}`, [A, B]],
  ['row headers', `${HEAD}<tr><th>a<td><tr><th>b<td>2`, [{ K: 'a', V: '' }, B]],
  ['nothing but th', `${HEAD}<tr><th>a<th>1`, [A]],
  [
    'an empty corner',
    '<tr><td><th>2020<th>2021<tr><th>Cork<td>1<td>2',
    [{ 1: 'Cork', 2020: '1', 2021: '2' }],
  ],
  [
    'odd headings',
    '<tr><th>a 3<th>a<th>a<th>__proto__<tr><td>1<td>2<td>3<td>4',
    [JSON.parse('{"a 3":"1","a":"2","a 3 3":"3","__proto__":"4"}')],
  ],
  ['pictures', `${HEAD}${row('<img alt=flag> a', '<img alt=1>')}`, [A]],
])('a table with %s', (_, rows, records) => expect(table(rows)).toEqual(records));

test('spans are filled in, and nested tables stay inside their cell', () => {
  const html = `<table id=t><tr><th rowspan=2>Name<th colspan=2>Term<tr><th>From<th>To
    <tr><td rowspan=2>Ann<td>1<td>2<tr><td colspan=2><table><tr><td>3</table></table>`;
  expect(htmlTable('#t').read(html)).toEqual([
    { Name: 'Ann', 'Term From': '1', 'Term To': '2' },
    { Name: 'Ann', 'Term From': '3', 'Term To': '3' },
  ]);
});

test('a table gives links, attributes and its caption', () => {
  const rows = '<caption>Seats</caption><tr><th>Name<tr data-id=7><td><a href="/node/7">Ann</a>';
  const fields = { url: { column: 'Name', select: 'a@href' }, id: { select: '@data-id' } };
  expect(table(rows, { fields, caption: 'of' }, { url: 'http://a.test/list' })).toEqual([
    { Name: 'Ann', url: 'http://a.test/node/7', id: '7', of: 'Seats' },
  ]);
  expect(() => table(rows, { fields: { url: { column: 'name', select: 'a' } } })).toThrow(
    /no column "name".*Name/,
  );
});

test('records have texts, attributes, lists, and links resolved as a browser does', () => {
  const html = `<base href="/people/"><li class=r id=1><b hidden>x</b><b>Ann&nbsp;O&rsquo;Neill</b><a href="ann">1</a><a href="//b.test/">2</a><li class=r><b>Se&aacute;n</b>`;
  const fields = { name: 'b', id: '@id', url: 'a@href', all: ['a@href'], last: 'a:last' };
  expect(htmlRecords('.r', fields).read(html, { url: 'http://a.test/x/y' })).toEqual([
    {
      name: 'Ann O’Neill',
      id: '1',
      url: 'http://a.test/people/ann',
      all: ['http://a.test/people/ann', 'http://b.test/'],
      last: '2',
    },
    { name: 'Seán', id: '', url: '', all: [], last: '' },
  ]);
  expect(htmlList('a@href').read(html)).toEqual(['ann', '//b.test/']);
  expect(htmlList('li:contains(Seán), a:empty').read(html)).toEqual(['Seán']);
  expect(htmlRecords('dt', { term: '', is: '+ dd' }).read('<dt>a<dd>1<dt>b<dt>c<dd>3')).toEqual([
    { term: 'a', is: '1' },
    { term: 'b', is: '' },
    { term: 'c', is: '3' },
  ]);
});

test('XML has no hidden parts, and its fields are lists', () => {
  const xml = '<x><r ID="7"><a>1<title hidden="">*</title></a><a><![CDATA[2]]></a><b/></r><r/></x>';
  expect(xmlRecords('r', { a: 'a', b: 'b', id: '@ID' }).read(xml)).toEqual([
    { a: ['1*', '2'], b: [''], id: ['7'] },
    { a: [], b: [], id: [] },
  ]);
});

test('each table of a page gets a selector of its own', () => {
  const one = `${HEAD}${row('a', 1)}</table>`;
  const html = `<table id=t><caption>C</caption>${one}<table class="w s">${one}<div id=d><table class=w>${one}</div><table></table><table>${row(1, 2)}</table>`;
  expect(listTables(html)).toEqual([
    { selector: '#t', caption: 'C', headings: ['K', 'V'], rows: 1 },
    { selector: 'table.s', caption: '', headings: ['K', 'V'], rows: 1 },
    { selector: '#d table', caption: '', headings: ['K', 'V'], rows: 1 },
    { selector: 'table:eq(4)', caption: '', headings: [], rows: 1 },
  ]);
  expect(htmlTable('table:eq(4)').read(html)).toEqual([{ 1: '1', 2: '2' }]);
});

test.each([
  [xmlList('a'), '<x><a>1</a><a>2', /cut short/],
  [xmlList('a'), '<a>'.repeat(600), /nest deeper/],
  [htmlList('a'), '<div>'.repeat(600), /nest deeper/],
  [htmlList('a'), '<b><div></b>'.repeat(600), /nest deeper/],
  [htmlList('a['), '<a>', /"a\[" is not a valid selector/],
])('bad input %# is refused', (extractor, text, message) =>
  expect(() => extractor.read(text)).toThrow(message),
);
