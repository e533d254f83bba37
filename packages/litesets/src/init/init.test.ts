import { gzipSync } from 'node:zlib';
import { writeWorkbook } from '@litesets/tables/workbook';
import { describe, expect, test } from 'vitest';
import { init } from '../../../../test/support/init.ts';
import * as litesets from '../index.ts';

const table = (rows, tag = 'th') =>
  `<table>${rows.map((cells, index) => `<tr>${cells.map((cell) => `<${index ? 'td' : tag}>${cell}`).join('')}`).join('')}</table>`;

test.each([
  ['n', '1 -20 300', 'integer'],
  ['n', '1.5 2 -0.25', 'real'],
  ['n', '1.50 2.25 30.00 4.10', 'real'],
  ['price', '9.50 12', 'real'],
  ['n', 'true FALSE', 'boolean'],
  ['n', '007 12', 'text'],
  ['n', '3.9 3.10 3.11', 'text'],
  ['n', '3.10 3.11 3.12', 'text'],
  ['version', '1.2 1.3', 'text'],
  ['n', '+353871234567 +441', 'text'],
  ['n', '2125551234 4155559876', 'text'],
  ['Phone', '5551234 5559876', 'text'],
  ['n', '1 9007199254740993', 'text'],
  ['n', '1 100000000000000000000', 'text'],
  ['n', '1e5 2', 'text'],
  ['n', '0.1234567890123456789 1', 'text'],
])('a column %s of %s is %s, and keeps its values', async (heading, list, type) => {
  const values = list.split(' ');
  const { columns, rows } = await init(
    'a.csv',
    `name,${heading}\n${values.map((one, at) => `r${at},${one}`).join('\n')}`,
  );
  const name = heading.toLowerCase();
  expect(columns[name].type).toBe(type);
  expect(rows.map((row) => row[name])).toEqual(
    type === 'text' ? values : values.map((value) => JSON.parse(value.toLowerCase())),
  );
});

test('a later value that does not fit is an error that names it', async () => {
  const { build } = await init('a.csv', 'name,count,size,note\na,1,1.5,\nb,2,2.5,x');
  const later = (line) => () => build(`name,count,size,note\n${line}`);
  expect(later('a,3,2,')()).toEqual([{ name: 'a', count: 3, size: 2, note: null }]);
  expect(later('a,007,1,')).toThrow(/"count" holds "007", which is not integer.*read it as text/);
  expect(later('a,1.5,1,')).toThrow(/"count" holds "1.5"/);
  expect(later('a,1,3.10,')).toThrow(/"size" holds "3.10".*decimal/);
  expect(() => litesets.cellsOf({ count: '' }).integer('count')).toThrow(/"count" is empty.*orNull/);
  expect(later('a,N/A,1,')).toThrow(/"count" holds "N\/A".*nulls/);
  expect(later('a,5%,1,')).toThrow(/"count" holds "5%".*`unit`/);
  expect(() => build('name,total,size,note\na,1,1,')).toThrow(/"count" is missing/);
  expect(() => build('title,count,size,note\na,1,1,')).toThrow(/"name" is missing/);
});

describe('the key', () => {
  test.each([
    ['name,id\na,1\nb,2', ['id']],
    ['rank,name,score\n1,a,5\n2,b,6', ['name']],
    ['land,year,people\na,2001,5\na,2002,6\nb,2001,7', ['land', 'year']],
    ['name,people\na,5\na,6', ['name', 'occurrence']],
    ['x,y\n1.5,\n1.5,2.5', ['occurrence']],
  ])('of %j is %j', async (text, key) => expect((await init('a.csv', text)).key).toEqual(key));

  test('keeps rows that are the same', async () => {
    const { rows } = await init('a.csv', 'name,n\na,1\nb,2\na,1');
    expect(rows.map(Object.values)).toEqual([
      ['a', 1, 1],
      ['b', 2, 1],
      ['a', 1, 2],
    ]);
  });
});

test("odd headings become names, and the page's text stays text", async () => {
  const odd = [
    "it's \\ `1` */",
    'Name',
    'Name',
    '',
    '2020',
    'Área (km²)',
    '__proto__',
    '名前',
    '#',
    'a\u202eb',
  ];
  const { columns, rows } = await init('a.html', table([odd, odd.map((_, at) => `v${at}`)]));
  expect(Object.keys(columns).sort()).toEqual(
    [
      'it_s_1',
      'name',
      'name_3',
      'column_4',
      'column_2020',
      'area_km2',
      'proto',
      '名前',
      'number',
      'a_b',
    ].sort(),
  );
  expect(columns.it_s_1.description).toBe(odd[0]);
  expect(rows[0]).toMatchObject({ it_s_1: 'v0', name_3: 'v2', proto: 'v6', 名前: 'v7' });
});

const PEOPLE = [
  { name: 'Ann', age: 31 },
  { name: 'Seán', age: 4 },
];
const NUMBERED = PEOPLE.map(({ name, age }) => ({ column_1: name, column_2: age }));
const CELLS = [['Name', 'Age'], ...PEOPLE.map(Object.values)];

test.each([
  ['a.html', table(CELLS), PEOPLE],
  ['td.html', table(CELLS, 'td'), PEOPLE],
  ['none.html', table(CELLS.slice(1), 'td'), NUMBERED],
  ['wrapped.html', `<table><tr><td>x</table><div>${table(CELLS)}</div>`, PEOPLE, { select: 'div' }],
  ['list.html', '<ul><li>Ann<li>007</ul>', [{ text: 'Ann' }, { text: '007' }], { select: 'ul' }],
  [
    'cards.html',
    PEOPLE.map((one) => `<p><b class=p-name>${one.name}</b>, <i class=p-age>${one.age}</i>`).join(''),
    PEOPLE,
    { select: 'p' },
  ],
  ['a.tsv', 'Name\tAge\nAnn\t31\nSeán\t4\n', PEOPLE],
  ['none.csv', 'Ann;31\nSeán;4\n', NUMBERED],
  ['title.csv', 'Our people\n\nName,Age\nAnn,31\nSeán,4\n', PEOPLE],
  ['years.csv', 'Land,2020,2021\nA,1,2', [{ land: 'A', column_2020: 1, column_2021: 2 }]],
  ['words.txt', 'Ann\nRoe, Seán', [{ column_1: 'Ann' }, { column_1: 'Roe, Seán' }]],
  ['a.xlsx', writeWorkbook([['Our people'], ...CELLS.map((cells) => cells.map(String))], 'A'), PEOPLE],
  ['a.csv.gz', gzipSync('Name,Age\nAnn,31\nSeán,4'), PEOPLE],
  ['a.json', JSON.stringify({ meta: { a: 1, b: 2, c: 3 }, data: { people: PEOPLE } }), PEOPLE],
  [
    'keyed.json',
    '{"a":{"n":"1","x":[1]},"b":{"n":9007199254740993}}',
    [
      { key: 'a', n: '1', x: [1] },
      { key: 'b', n: '9007199254740993', x: null },
    ],
  ],
  ['flat.json', '["Ann"]', [{ value: 'Ann' }]],
  ['a.jsonl', PEOPLE.map((one) => JSON.stringify(one)).join('\n'), PEOPLE],
  [
    'a.xml',
    '<r><h><n>1</n><n>2</n></h><p id="1"><x:n>Ann</x:n><t>a</t><t>b</t></p><p id="2"><x:n>Seán</x:n></p></r>',
    [
      { id: 1, x_n: 'Ann', t: ['a', 'b'] },
      { id: 2, x_n: 'Seán', t: [] },
    ],
  ],
])('%s gives its rows', async (from, content, rows, options) => {
  expect((await init(from, content, options)).rows).toEqual(rows);
});

test('it offers the tables of a page that has several', async () => {
  await expect(init('a.html', table(CELLS) + table(CELLS).replace('>', ' id=b>'))).rejects.toThrow(
    /2 tables.*--select '#b' +2 rows: Name, Age/s,
  );
});

test('it makes up no licence and no address', async () => {
  const { pipeline } = await init('some/a.csv', 'a\nb');
  expect(pipeline).toMatchObject({
    licence: litesets.NO_LICENCE,
    sources: [{ licence: litesets.NO_LICENCE, origin: { import: 'a.csv' } }],
  });
});

test('a ragged CSV is refused, and years stay behind the name', async () => {
  await expect(init('a.csv', 'a,b\n1,2\n3\n4,5,6')).rejects.toThrow(/Line 3/);
  const { columns } = await init('a.csv', 'Land,,2020,2021\nA,x,1,2');
  expect(Object.keys(columns)).toEqual(['land', 'column_2', 'column_2020', 'column_2021']);
});
