import { xmlRecords, yamlEntries, yamlList } from '@litesets/scrape';
import { describe, expect, test } from 'vitest';
import { init } from '../../../../test/support/init.ts';

const rowsOf = async (...given) => (await init(...given)).rows;

describe('YAML', () => {
  test.each(['a.yml', 'no-extension'])('%s keeps codes and versions as written', async (from) => {
    const text =
      '# Paints\nochre: &o\n  code: 007\n  version: 3.10\n  price: 9.50\n  land: NO\nteal:\n  <<: *o\n  price: 12\n';
    const shared = { code: '007', version: '3.10', land: 'NO' };
    expect(await rowsOf(from, text)).toEqual([
      { key: 'ochre', ...shared, price: 9.5 },
      { key: 'teal', ...shared, price: 12 },
    ]);
  });

  test('several documents are a list', () =>
    expect(yamlList().read('---\nn: 1\n---\nn: 2\n---\n')).toEqual([{ n: 1 }, { n: 2 }]));

  test.each([
    ['a: 1\na: 2', /key a stands twice/],
    ['a: [1\nb: 2', /cannot be read.*line 2/],
    ['a: &a\n  b: *a', /cannot be read/],
    ['- a', /YAML has no object/],
  ])('%j is refused', (text, message) => expect(() => yamlEntries().read(text)).toThrow(message));
});

describe('Markdown', () => {
  const TABLE = '| Route | Minutes |\n| --- | ---: |\n| **F1** \\| [F2](x) | 25 |\n';
  test.each(['a.md', 'no-extension'])('%s gives the text of its table', async (from) => {
    const text = `# Ferries\n\n${TABLE}\n\`\`\`\n${TABLE}\`\`\`\n`;
    expect(await rowsOf(from, text)).toEqual([{ route: 'F1 | F2', minutes: 25 }]);
  });

  test('several tables are offered by their headings', async () => {
    const text = `## Summer\n${TABLE}\n## Winter 2020\n${TABLE.replace('25', '40')}`;
    await expect(init('a.md', text)).rejects.toThrow('h2:contains("Winter") + table');
    expect((await rowsOf('a.md', text, { select: 'h2:contains("Winter") + table' }))[0].minutes).toBe(40);
  });

  test('a cell past the headings is not lost in silence', () =>
    expect(init('a.md', `${TABLE}| a | 1 | 2 |`)).rejects.toThrow(/more cells/));
});

describe('JSON', () => {
  test('nested records become columns, and a map stays whole', async () => {
    const rows = [
      { id: 1, size: { high: 5, at: { x: 1 } }, needs: { a: 1 } },
      { id: 2, size: null, needs: { b: 1 } },
    ];
    expect(await rowsOf('a.json', JSON.stringify(rows))).toEqual([
      { id: 1, size_high: 5, size_at_x: 1, needs: { a: 1 } },
      { id: 2, size_high: null, size_at_x: null, needs: { b: 1 } },
    ]);
  });

  test('a GeoJSON feature gives its properties and its geometry', async () => {
    const geometry = { type: 'Point', coordinates: [-8, 52] };
    const features = [{ type: 'Feature', properties: { name: 'Well', ref: 'W1' }, geometry }];
    const { rows, key } = await init('a.geojson', JSON.stringify({ type: 'FeatureCollection', features }));
    expect([rows, key]).toEqual([[{ name: 'Well', ref: 'W1', geometry }], ['ref']]);
  });

  test('lists may stand under a list of headings', async () =>
    expect(await rowsOf('a.json', '[["name","n"],["Ash",1]]')).toEqual([{ name: 'Ash', n: 1 }]));
});

describe('XML', () => {
  const record = (n) => `<record><n>${n}</n><name>r${n}</name></record>`;

  test('records have the fields of their group', async () => {
    const xml = `<all><set id="a"><title>A</title>${record(1)}${record(2)}</set><set id="b">${record(3)}</set><set id="c"/></all>`;
    const { rows, notes } = await init('a.xml', xml);
    expect(rows).toEqual([
      { n: 1, name: 'r1', set_id: 'a', set_title: 'A' },
      { n: 2, name: 'r2', set_id: 'a', set_title: 'A' },
      { n: 3, name: 'r3', set_id: 'b', set_title: null },
    ]);
    expect(notes).toMatch(/1 group.*--select 'all > set'/);
  });

  test('groups may differ in name', async () => {
    const rows = await rowsOf(
      'a.xml',
      `<all><old>${record(1)}${record(2)}</old><new>${record(3)}</new></all>`,
    );
    expect(rows.map(({ group }) => group)).toEqual(['old', 'old', 'new']);
  });

  test('what no field reads is told once', () => {
    const unread = [];
    const xml = '<a><r id="1" x="2"><n:m>1</n:m><k/></r><r><k/></r></a>';
    xmlRecords('r', { id: '@id', m: '> n\\:m' }).read(xml, { unread: (name) => unread.push(name) });
    expect(unread).toEqual(['@x', 'k']);
  });
});

describe("a page's table", () => {
  const table = (heading, code) => `<table><tr><th>${heading}<th>N<tr><td>${code}<td>1</table>`;

  test('is pinned', async () => {
    const { build } = await init('a.html', table('Code', 'A1'));
    expect(build(table('Menu', 'x') + table('Code', 'A1'))).toEqual([{ code: 'A1', n: 1 }]);
    expect(() => build(table('Code', 'A1') + table('Code', 'Z9'))).toThrow(/2 tables match.*`single`/);
    expect(() => build(table('Other', 'A1'))).toThrow(/has the columns Code, N.*Other, N/);
  });

  test('is read with others when the selector asks for them', async () => {
    const { rows, notes } = await init('a.html', table('Code', 'A1') + table('Code', 'Z9'), {
      select: 'table',
    });
    expect([rows.length, notes]).toEqual([2, expect.stringContaining('2 tables match')]);
  });

  test('loses its total and its notes', async () => {
    const foot = '<tr><td>B2<td>2<tfoot><tr><th>Total<td>3<tr><td colspan=2>Source: the office</table>';
    const { rows, leftOut } = await init('a.html', table('Code', 'A1').replace('</table>', foot));
    expect([rows.length, leftOut]).toEqual([
      2,
      ['under the table: Total, 3', 'under the table: Source: the office'],
    ]);
  });
});

test.each([
  ['a.toml', 'a = 1', 'TOML'],
  ['settings', '[main]\na = 1\nb = 2', 'INI'],
  ['dump', 'CREATE TABLE a (b);', 'SQL'],
  ['a.txt', 'BEGIN:VCALENDAR\nVERSION:2.0', 'iCalendar'],
  ['a.csv', '%PDF-1.7', 'PDF'],
  ['a', 'PAR1\x15\0', 'Parquet'],
  ['a.json', '{"type":"Topology","objects":{"land":{}}}', 'TopoJSON'],
])('%s with %j is refused as %s', (from, content, name) => expect(init(from, content)).rejects.toThrow(name));

test('--format overrules a refusal, and --next Link follows the header', async () => {
  const { rows, pipeline } = await init('a.sql', 'a,b\n1,2', { format: 'csv', next: 'Link', timeout: 90 });
  expect(rows).toEqual([{ a: 1, b: 2 }]);
  expect(pipeline.sources[0]).toMatchObject({ next: { header: 'Link' }, timeoutMs: 90_000 });
});
