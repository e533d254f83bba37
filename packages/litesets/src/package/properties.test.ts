// A package's tables, embedded or not, give the rows that SQL on the file does.
import { join } from 'node:path';
import { emitArtifact } from '@litesets/emit';
import { openDataset } from '@litesets/read';
import { canonicalJson } from '@litesets/read/json';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tempFolder } from '../../../../test/support/index.ts';
import { readContents } from './contents.ts';
import { rowTypesOf, tableExportsOf } from './exports.ts';
import { embeddedTable, sqliteTable } from './runtime/tables.ts';
import { layoutOf } from './table-code.ts';

const WORDS =
  `harbour Harbour quay Dún DUN du\u0301n O'Shea o shea ΟΔΟΣ οδος οδός Straße İzmir ılık Łódź Việt Ёж किताब 東京 42 a-b AND x* " - \\`.split(
    ' ',
  );
const sentence = (maxLength) =>
  fc.array(fc.constantFrom(...WORDS), { maxLength }).map((words) => words.join(' '));

const VALUES = {
  text: fc.string({
    unit: fc.constantFrom('a', 'B', "'", '\\', 'é', '\uff21', '😀', '\u2028'),
    maxLength: 3,
  }),
  integer: fc.oneof(
    fc.integer({ min: -12, max: 12 }),
    fc.constantFrom(2n ** 53n + 1n, -(2n ** 63n), 10n ** 18n),
  ),
  real: fc.constantFrom(-2.5, 0, 0.1, 3, 10, 1e21, 5e-324),
  boolean: fc.boolean(),
  json: fc.constantFrom('a', 1, false, [], ['a', null], { b: 1, a: [2] }, { a: [2], b: 1 }, { 10: 1, 9: 2 }),
  blob: fc.uint8Array({ maxLength: 2 }),
};
const TYPES = Object.keys(VALUES);
const ROW = fc.record({
  ...VALUES,
  ...Object.fromEntries(TYPES.map((type) => [`some ${type}`, fc.option(VALUES[type], { freq: 3 })])),
  title: sentence(4),
  notes: fc.option(sentence(8)),
});
const COLUMNS = Object.fromEntries(
  [
    ...TYPES.flatMap((type) => [
      [type, { type }],
      [`some ${type}`, { type, nullable: true }],
    ]),
    ['title', { type: 'text' }],
    ['notes', { type: 'text', nullable: true }],
  ].map(([name, column]) => [name, { ...column, description: '' }]),
);

const stored = (column, value) =>
  value !== null && COLUMNS[column].type === 'json' ? canonicalJson(value) : value;

function build(key, rows) {
  const folder = join(tempFolder(), 'things');
  const identity = (row) => key.map((column) => String(stored(column, row[column]))).join('|');
  const things = [...new Map(rows.map((row) => [identity(row), row])).values()];
  const tables = { things: { description: '', columns: COLUMNS, key, search: ['title', 'notes'] } };
  const schema = { name: 'things', title: '', licence: 'CC0-1.0', formatVersion: 1, tables };
  emitArtifact(folder, { schema, version: 1, rows: { things }, rejects: [], sources: [] });
  const path = join(folder, 'things.sqlite');
  const dataset = openDataset({ path });
  const [table] = tableExportsOf(rowTypesOf(readContents(path)));
  const kinds = [
    embeddedTable(layoutOf(table), () => JSON.parse(table.embedded)),
    sqliteTable(layoutOf(table), () => dataset),
  ];
  return { dataset, kinds };
}

test.each([...TYPES.map((type) => [[type]]), [['integer', 'text']], [['blob', 'boolean', 'real']]])(
  'with the key %j',
  (key) => {
    const { seed, numRuns } = fc.readConfigureGlobal();
    const { dataset, kinds } = build(key, fc.sample(ROW, { seed, numRuns: 60 }));
    const byKey = key.map((column) => `"${column}"`).join();
    const select = (values) => {
      const tests = Object.keys(values).map((column) => `AND "${column}" IS ?`);
      const parameters = Object.entries(values).map(([column, value]) => stored(column, value));
      return dataset.all(`SELECT * FROM things WHERE 1 ${tests.join(' ')} ORDER BY ${byKey}`, parameters);
    };
    const pick = (row, columns) => Object.fromEntries(columns.map((column) => [column, row[column]]));
    const rows = select({});
    for (const table of kinds) {
      expect(table.all()).toStrictEqual(rows);
      expect(rows.map((row) => table.get(...Object.values(pick(row, key))))).toStrictEqual(rows);
    }

    fc.assert(
      fc.property(
        ROW,
        fc.subarray(Object.keys(COLUMNS), { maxLength: 2 }),
        sentence(2),
        (row, columns, text) => {
          const match = text.split(' ').map((word) => `"${word.replaceAll('"', '""')}"`);
          const found = dataset.all(
            `SELECT * FROM things_search(?) ORDER BY rank, ${byKey}`,
            match.join(' '),
          );
          for (const table of kinds) {
            expect(table.get(...Object.values(pick(row, key)))).toStrictEqual(select(pick(row, key))[0]);
            expect(table.where(pick(row, columns))).toStrictEqual(select(pick(row, columns)));
            expect(table.search(text)).toStrictEqual(found);
          }
        },
      ),
      { numRuns: numRuns / 20 },
    );
    dataset.close();
  },
);

test('a mistake is an error or no row, and a row is the caller’s own', () => {
  const { dataset, kinds } = build(['integer', 'text'], fc.sample(ROW, { seed: 1, numRuns: 5 }));
  for (const table of kinds) {
    const [row] = table.all();
    expect(table.get(BigInt(row.integer), row.text)).toEqual(row);
    for (const other of [String(row.integer), null, undefined, 0.5, 2n ** 70n])
      expect(table.get(other, row.text)).toBeUndefined();
    expect(table.where({ boolean: 1 })).toEqual([]);
    expect(() => table.get(1)).toThrow('The key of things is (integer, text)');
    expect(() => table.where({ titel: '' })).toThrow(/no column "titel".*title/);
    expect(() => table.where({ title: undefined })).toThrow('things.title is undefined');
    expect(() => table.where('a')).toThrow('takes an object');
    expect(() => table.search()).toThrow('takes a string');
    row.title = 'changed';
    expect(table.all()[0].title).not.toBe('changed');
  }
  dataset.close();
});
