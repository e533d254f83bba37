// Runs on whichever driver the runtime has; the shipping tests run it again on node:sqlite.
import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT, tempFolder } from '../../../test/support/index.ts';
import { openDataset } from './index.ts';
import { verifyDataset } from './verify.ts';

const BYTES = fs.readFileSync(join(ROOT, 'test/fixtures/format-1/artifact/specimen.sqlite'));
const fileOf = (bytes) => join(tempFolder({ "it's.sqlite": bytes }), "it's.sqlite");

describe.each(['handle', 'memory', 'per-query'])('in %s mode', (mode) => {
  const path = fileOf(BYTES);
  const dataset = openDataset({ path, mode });

  test('values come back with their declared types', () => {
    expect(dataset.first('SELECT * FROM things WHERE id = 1')).toStrictEqual({
      id: 1,
      label: '=first',
      weight: 1.5,
      live: true,
      tags: { a: [2], b: 1 },
      bytes: new Uint8Array([0, 255]),
    });
    expect(dataset.arrays('SELECT id, live AS renamed FROM things WHERE id > 1 ORDER BY id')).toEqual([
      [2, false],
      [9007199254740993n, true],
    ]);
    expect(dataset.value('PRAGMA user_version')).toBe(1);
  });

  test('an empty result still has columns', () => {
    const sql = 'SELECT live, tags, label, 1 + 1 AS sum FROM things WHERE 0';
    expect(dataset.columns(sql).map(({ name, type }) => `${name} ${type}`)).toEqual([
      'live BOOLEAN',
      'tags JSON',
      'label TEXT',
      'sum null',
    ]);
    expect([dataset.all(sql), dataset.first(sql), dataset.value(sql)]).toEqual([[], undefined, undefined]);
  });

  test('placeholders of every kind', () => {
    expect(dataset.arrays("SELECT ?2, ?1, ?2, '?:x;' -- ?", 'a', 'b')).toEqual([['b', 'a', 'b', '?:x;']]);
    expect(dataset.arrays('SELECT :a, @b, $a;', { a: 1, ':b': null })).toEqual([[1, null, 1]]);
    expect(
      dataset.value('SELECT id FROM things WHERE live = ? AND bytes = ?', [true, new Uint8Array([0, 255])]),
    ).toBe(1);
    expect(dataset.prepare('SELECT ? / 2').value(7)).toBe(3);
    expect(() => dataset.all('SELECT ?')).toThrow(/takes 1/);
    expect(() => dataset.all('SELECT :a', {})).toThrow(/No value for :a/);
    expect(() => dataset.prepare('SELECT nothing_like_it')).toThrow(/no such column/);
  });

  test('walks can nest, stop early, and end with the dataset', () => {
    const own = openDataset({ path, mode });
    const statement = own.prepare('SELECT id FROM things WHERE id < 3 ORDER BY id');
    const pairs = [];
    for (const outer of statement.iterate())
      for (const inner of statement.iterate()) pairs.push(`${outer.id}${inner.id}`);
    expect(pairs).toEqual(['11', '12', '21', '22']);
    const walk = statement.iterate();
    walk.next();
    own.close();
    expect(() => walk.next()).toThrow(/closed/);
    expect(() => statement.all()).toThrow(/closed/);
  });

  test.each([
    'DELETE FROM things',
    'WITH x AS (SELECT 1) DELETE FROM things',
    'WITH x AS (SELECT 1) DELETE FROM things RETURNING id',
    'SELECT 1; DROP TABLE things',
    'PRAGMA query_only = OFF',
    '/* */ EXPLAIN PRAGMA query_only(0)',
    'PRAGMA user_version = 9',
    'PRAGMA journal_mode = WAL',
    "ATTACH 'PATH' AS again",
    "VACUUM INTO 'PATH.copy'",
  ])('%s is refused', (sql) => {
    expect(() => dataset.all(sql.replace('PATH', path.replace("'", "''")))).toThrow(/read-only/);
    expect(dataset.value('SELECT count(*) FROM things')).toBe(3);
    expect(fs.readFileSync(path).equals(BYTES)).toBe(true);
    expect(fs.readdirSync(join(path, '..'))).toHaveLength(1);
  });
});

test.each([
  ['DATASET_MISSING', () => join(tempFolder(), 'none')],
  ['DATASET_DAMAGED', () => fileOf('')],
  ['DATASET_DAMAGED', () => fileOf(BYTES.subarray(0, -4096))],
  ['DATASET_DAMAGED', () => fileOf(Buffer.from(BYTES).fill(255, 4096))],
  ['DATASET_TOO_NEW', () => fileOf(Buffer.from(BYTES).fill(2, 63, 64))],
])('a bad file is %s (%#)', (code, make) => {
  expect(() => openDataset({ path: make(), newestFormat: 1 }).all('SELECT * FROM things')).toThrow(
    expect.objectContaining({ code }),
  );
});

test('the content hash notices a changed value, and ignores which SQLite wrote the file', () => {
  expect(() =>
    verifyDataset(fileOf(Buffer.from(BYTES.toString('latin1').replace('"text"', '"next"'), 'latin1'))),
  ).toThrow(/content hash/);
  expect(verifyDataset(fileOf(Buffer.from(BYTES).fill(1, 96, 100))).name).toBe('specimen');
});

describe('a column of a UNION', () => {
  const dataset = openDataset({ path: fileOf(BYTES) });
  const live = 'SELECT live AS x FROM things WHERE id = 1';
  const tags = 'SELECT tags FROM things WHERE id = 2';

  test.each([
    [`${live} UNION ALL SELECT 687`, [1, 687]],
    [`${live} UNION ALL SELECT id FROM things WHERE id = 1; -- a count`, [1, 1]],
    [`SELECT x FROM (SELECT 1 AS x UNION ALL ${live})`, [1, 1]],
    [`WITH w AS (${live} UNION ALL SELECT 0 UNION ALL ${live}) SELECT x FROM w`, [1, 0, 1]],
    [`${tags} UNION ALL SELECT '12'`, ['[]', '12']],
  ])('is left as stored where its branches differ: %s', (sql, values) => {
    expect(dataset.arrays(sql).flat()).toEqual(values);
    expect(dataset.columns(sql)[0].type).toBe(null);
  });

  test.each([
    [`${live} UNION ALL ${live} ORDER BY x LIMIT 2`, [true, true]],
    [`${tags} UNION ${tags}`, [[]]],
    [`${live} AND id IN (SELECT 1 UNION SELECT 2) AND label != 'union )'`, [true]],
    [
      'WITH RECURSIVE n(i) AS (SELECT 1 UNION SELECT i + 1 FROM n WHERE i < 2) SELECT live FROM things JOIN n ON i = id',
      [true, false],
    ],
  ])('keeps the type that they share: %s', (sql, values) =>
    expect(dataset.arrays(sql).flat()).toEqual(values),
  );
});
