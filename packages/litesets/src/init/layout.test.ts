import { utils, write } from '@e965/xlsx';
import { xlsxRows } from '@litesets/scrape';
import { writeWorkbook } from '@litesets/tables/workbook';
import { describe, expect, test } from 'vitest';
import { init } from '../../../../test/support/init.ts';

const HEAD = 'region,farms,area\n';
const BODY = 'North,120,4500\nSouth,85,3900\nWest,40,2100\n';
const ROWS = [
  { region: 'North', farms: 120, area: 4500 },
  { region: 'South', farms: 85, area: 3900 },
  { region: 'West', farms: 40, area: 2100 },
];

test.each([
  ['a title', `Farms,,\n,,\n${HEAD}${BODY}`, ['above the table: Farms'], '--skip'],
  [
    'details',
    `Source,Office\nYear,2020\n\n${HEAD}${BODY}`,
    ['above the table: Source, Office', 'above the table: Year, 2020'],
    '--skip',
  ],
  ['wide notes', `read,this,\n${HEAD}${BODY}`, ['above the table: read, this'], '--skip'],
  ['units', `${HEAD},-,(ha)\n${BODY}`, ['units: -, (ha)'], '--no-units'],
  ['a total', `${HEAD}${BODY}Total,245,10500\n`, ['under the table: Total, 245, 10500'], '--no-footer'],
  ['a sum with no label', `${HEAD}${BODY},245,10500\n`, ['under the table: 245, 10500'], '--no-footer'],
  [
    'notes',
    `${HEAD}${BODY},,\nSource: Office,,\nProvisional`,
    ['under the table: Source: Office', 'under the table: Provisional'],
    '--no-footer',
  ],
  [
    'a code fence',
    `\`\`\`csv\n${HEAD}${BODY}\`\`\`\n`,
    ['above the table: ```csv', 'under the table: ```'],
    '--skip',
  ],
  [
    'comments',
    `# a; "b\n${HEAD}# East,1,2\n${BODY}`,
    ['comment: # a; "b', 'comment: # East,1,2'],
    '--no-comment',
  ],
  [
    'a comment after a row',
    `#\n${HEAD}${BODY.replace('\n', ' # big, "wet\n')}`,
    ['comment: #', 'comment after a row: # big, "wet'],
    '--no-inline-comments',
  ],
  [
    'headings in a comment',
    `# Farms\n#${HEAD}${BODY}`,
    ['comment: # Farms', `comment: #${HEAD.trim()}`],
    '--header',
  ],
  [
    'units in words',
    `${HEAD},holdings,acres of land\n${BODY}`,
    ['units: holdings, acres of land'],
    '--no-units',
  ],
  [
    'words under a total',
    `${HEAD}${BODY}Total,245,10500\nDraft`,
    ['under the table: Total, 245, 10500', 'under the table: Draft'],
    '--no-footer',
  ],
  [
    'a dated note',
    `${HEAD}${BODY}Last updated,2020-01-02,\n`,
    ['under the table: Last updated, 2020-01-02'],
    '--no-footer',
  ],
  ['a delimiter that ends each line', `${HEAD}${BODY}`.replaceAll('\n', ',\n'), [], 'starts no column'],
  ['lined-up columns', `${HEAD}${BODY}`.replaceAll(',', '   '), [], 'white space'],
])('a table with %s gives the same rows, and says what it left out', async (_, text, leftOut, note) => {
  const result = await init('a.csv', text);
  expect(result.rows).toEqual(ROWS);
  expect(result.leftOut).toEqual(leftOut);
  expect(result.notes).toContain(note);
});

test.each([
  ['a last row without values', `${HEAD}${BODY}East,,\n`, 4],
  ['a title that reads like a note', 'film,year,stars\nUp: One,2001,3\nDown,2002,4\nUp: Two,,\n', 3],
  ['a row called Notes', 'name,n,more\nCoins,1,\nCards,2,\nNotes,4,\n', 3],
  ['rows in blocks', 'Ash,00C1 1\nOak,00C2 1\n\nElm,0045 1\nFir,00E8 1\nYew,00E9 1\n', 5],
  ['a company called Total', 'name,land,staff\nShell,UK,9\nEni,Italy,5\nTotal,France,7\n', 3],
  ['colours', 'hex,name\n#ff0000,red\n#00ff00,green\n', 2],
  ['a heading that starts with #', '#,name\n1,Ash\n2,Birch\n', 2],
  ['a # inside a quoted cell', 'id,note\n1,"a\n# b"\n2,c\n', 2],
  ['a first row without values', `${HEAD}East,,\n${BODY}`, 4],
  ['a first row of placeholders', `${HEAD}East,-,-\n${BODY}`, 4],
  ['a first row with a word', `${HEAD}East,unknown,unknown\n${BODY}`, 4],
  ['an empty first heading', ',a,b\n0,1,2\n1,3,4\n', 2],
  ['no headings, and codes', 'Acute,00C1\nBreve,0103\nCaron,01CD\n', 3],
])('%s loses no row', async (_, text, count) => {
  const { rows, leftOut } = await init('a.csv', text);
  expect([rows.length, leftOut]).toEqual([count, []]);
});

test.each([
  ['land,Jan 2020,Feb 2020\nA,1,2\nB,3,4', ['land', 'jan_2020', 'feb_2020']],
  ['land,2020\nA,1.5\nB,2', ['land', 'column_2020']],
  ['A,2020\nB,15\nC,7', ['column_1', 'column_2']],
  ['A,2020-01-02\nB,2020-01-03', ['column_1', 'column_2']],
  ['1,5;2,5\n3,5;4,25', ['column_1', 'column_2', 'occurrence']],
])('%j has the columns %j', async (text, names) =>
  expect(Object.keys((await init('a.csv', text)).columns)).toEqual(names),
);

test.each([
  [`${HEAD}${BODY}${HEAD}East,1,2`, /again on line 5/],
  [`${HEAD}Total,245,10500\n${BODY}`, /"Total, 245, 10500" may be a total/],
  [`${HEAD}${BODY}Ireland,245,10500`, /"Ireland, 245, 10500" may be a total/],
])('a doubtful row is kept, and pointed out: %#', async (text, note) => {
  const { leftOut, notes } = await init('a.csv', text);
  expect([leftOut, notes]).toEqual([[], expect.stringMatching(note)]);
});

test('beside comments, rows that start with # are data only if many do', async () => {
  const count = async (text) => (await init('a.csv', text)).rows.length;
  expect(await count('# Paints\nhex,name\n#ff0000,red\n#00ff00,green\n')).toBe(2);
  expect(await count(`# Farms\n${HEAD}${BODY}#East,1,2\n${BODY}`)).toBe(6);
});

test('a # that is part of a value starts no comment', async () => {
  const { rows } = await init('a.csv', '# Homes\nname,home\nAnn,Flat #4\nBo,Hill\n');
  expect(rows[0].home).toBe('Flat #4');
});

describe('two rows of headings', () => {
  const rows = [
    { district: 'Ash', primary_boys: 1, primary_girls: 2, senior_boys: 3, senior_girls: 4 },
    { district: 'Birch', primary_boys: 5, primary_girls: 6, senior_boys: 7, senior_girls: 8 },
  ];
  const body = 'Ash,1,2,3,4\nBirch,5,6,7,8';
  const merged = `Pupils,,,,\nDistrict,Primary,,Senior,\n,Boys,Girls,Boys,Girls\n${body}`;
  test.each([
    ['merged.csv', merged],
    ['repeated.csv', `District,Primary,Primary,Senior,Senior\nDistrict,Boys,Girls,Boys,Girls\n${body}`],
    ['lower.csv', `,Primary,,Senior,\nDistrict,Boys,Girls,Boys,Girls\n${body}`],
    [
      'a.xlsx',
      writeWorkbook(
        merged.split('\n').map((line) => line.split(',')),
        'A',
      ),
    ],
  ])('are joined in %s', async (from, content) => expect((await init(from, content)).rows).toEqual(rows));

  test('may be years', async () => {
    const { columns } = await init('a.csv', `Land,People,,Farms,\n,2020,2021,2020,2021\n${body}`);
    expect(Object.keys(columns)).toEqual(['land', 'people_2020', 'people_2021', 'farms_2020', 'farms_2021']);
  });
});

test('a merged cell fills its rows only with the option, which init writes', async () => {
  const sheet = utils.aoa_to_sheet([
    ['land', 'n'],
    ['Cork', 1],
    [undefined, 2],
  ]);
  sheet['!merges'] = [utils.decode_range('A2:A3')];
  const bytes = write(utils.book_new(sheet, 'A'), { type: 'buffer' });
  expect((await init('a.xlsx', bytes)).rows[1]).toMatchObject({ land: 'Cork', n: 2 });
  expect(xlsxRows().read('', { bytes })[1]).toEqual({ land: '', n: '2' });
});

test('short rows are filled, but a single one is taken for damage', async () => {
  const { rows } = await init('a.csv', `${HEAD}North,120,4500\nSouth,85\nWest`);
  expect(rows.map(Object.values)).toEqual([
    ['North', 120, 4500],
    ['South', 85, null],
    ['West', null, null],
  ]);
  await expect(init('a.csv', `${HEAD}${BODY}East,1`)).rejects.toThrow(/Line 5.*--short-rows/);
  expect((await init('a.csv', `${HEAD}${BODY}East,1`, { shortRows: true })).rows).toHaveLength(4);
});

describe('a later file', () => {
  const first = `Farms\n\n${HEAD},,ha\n${BODY}Total,245,10500\n`;

  test('may have more or fewer lines around its table', async () => {
    const { build, columns } = await init('a.csv', first);
    expect(columns.area.description).toBe('area (ha)');
    expect(build(`${HEAD},,ha\n${BODY}`)).toEqual(ROWS);
    expect(build(`a\nb\nc\nd\n${HEAD},,ha\n${BODY}Total,1,2\nNew note`)).toEqual(ROWS);
  });

  test.each([
    [first.replace(',,ha\n', ''), /should hold units.*`units`/],
    [`${first}East,1,2`, /East, 1, 2.*under the footer/],
    [first.replace('Total', 'Sum'), /No row starts with "Total".*`footer`/],
  ])('stops where a row would land on the wrong side: %#', async (later, message) => {
    const { build } = await init('a.csv', first);
    expect(() => build(later)).toThrow(message);
  });
});

test('each guess can be overruled', async () => {
  const count = async (text, options) => (await init('a.csv', text, options)).rows.length;
  expect(await count(`${HEAD}${BODY}Total,245,10500`, { footer: false })).toBe(4);
  expect(await count(`${HEAD}${BODY}`, { footer: 'West' })).toBe(2);
  expect(await count(`${HEAD}${BODY}`, { footer: 2 })).toBe(1);
  expect(await count(`${HEAD},,ha\n${BODY}`, { units: false })).toBe(4);
  expect(await count(`${HEAD}# East,1,2\n${BODY}`, { comment: false })).toBe(4);
  expect(await count(`${HEAD}; East\n${BODY}`, { comment: ';' })).toBe(3);
  expect(await count(`a,1,2\n${HEAD}${BODY}`, { skip: 1 })).toBe(3);
  const { columns } = await init('a.csv', `Place,Size,\n${HEAD}${BODY}`, { headerRows: 2 });
  expect(Object.keys(columns)).toEqual(['place_region', 'size_farms', 'size_area']);
  await expect(count(`${HEAD}${BODY}`, { footer: 'Sum' })).rejects.toThrow(/--footer/);
  await expect(init('a.json', '[1]', { shortRows: true })).rejects.toThrow(/--short-rows does not apply/);
});
