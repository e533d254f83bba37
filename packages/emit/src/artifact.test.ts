import fs from 'node:fs';
import { join } from 'node:path';
import { openDataset } from '@litesets/read';
import { expect, test } from 'vitest';
import { specimenBuild } from '../../../test/support/frozen.ts';
import { readFolder, tempFolder } from '../../../test/support/index.ts';
import { artifactFile, diffDatasets, emitArtifact, formatDiff, verifyArtifact } from './index.ts';

function emitted(change = () => {}, folder = join(tempFolder(), 'specimen')) {
  const build = specimenBuild();
  change(build, build.rows.things);
  emitArtifact(folder, build);
  return folder;
}

test('writes STRICT tables, twins, a manifest and checksums', () => {
  const folder = emitted();
  const files = readFolder(folder);
  expect(Object.keys(files)).toEqual([
    'ATTRIBUTION.md',
    'SHA256SUMS',
    'datapackage.json',
    'rejects.csv',
    'specimen.sqlite',
    'things.csv',
  ]);
  expect(new Set(Object.keys(files).map((file) => fs.statSync(join(folder, file)).mode)).size).toBe(1);
  expect(files['things.csv'].split('\n')[1]).toBe(`1,'=first,1.5,1,"{""a"":[2],""b"":1}",AP8=`);
  expect(JSON.parse(files['datapackage.json']).resources.at(-1).schema.primaryKey).toEqual(['id']);
  expect(
    openDataset({ path: artifactFile(folder, 'specimen') }).all('PRAGMA table_list(things)'),
  ).toMatchObject([{ strict: 1, wr: 1 }]);
  expect(verifyArtifact(folder, 'specimen')).toMatchObject({
    version: 7,
    formatVersion: 1,
    tables: { things: 3 },
  });
});

test('the order of rows and keys changes no byte, and an unchanged build touches nothing', () => {
  const folder = emitted((_, rows) => {
    rows[1].tags = { a: [2], b: 1 };
    rows.reverse();
  });
  expect(readFolder(folder)).toEqual(readFolder(emitted()));
  expect(emitArtifact(folder, specimenBuild()).changed).toBe(false);
});

test.each([
  [(_, rows) => rows.push({ ...rows[1], label: 'twin' }), /Duplicate key.*=first.*twin/],
  [(_, rows) => Object.assign(rows[0], { live: 'yes' }), /things.live must be boolean/],
  [(_, rows) => Object.assign(rows[0], { label: null }), /things.label must be text/],
  [(_, rows) => Object.assign(rows[0], { label: 'a\0b' }), /things.label has a NUL character in .*a\\u0000b/],
  [(_, rows) => Object.assign(rows[0], { extra: 1 }), /no column "extra"/],
  [(build) => Object.assign(build.schema, { name: '../out' }), /cannot name/],
  [(build) => Object.assign(build, { gates: { things: { minRows: 4 } } }), /fewer than the minimum/],
  [
    (build) => Object.assign(build, { gates: { things: { present: { label: ['gone'] } } } }),
    /must have gone/,
  ],
  [
    (build) =>
      Object.assign(build, { acceptLoss: true, gates: { things: { absent: { label: ['large'] } } } }),
    /must not have large/,
  ],
  [
    (build, rows) =>
      Object.assign(
        build,
        { gates: { things: { maxLoss: 0.3 } } },
        rows.splice(0, 1, { ...rows[0], id: 5 }).length,
      ),
    /lose 1 of 3.*--accept-loss/s,
  ],
  [
    (_, rows) => rows.map((row) => Object.assign(row, { weight: null })),
    /things.weight had 2 values, and would be empty/,
  ],
  [(_, rows) => rows.map((row) => Object.assign(row, { label: ' ', tags: [] })), /label had 3.*tags had 2/s],
  [
    (build, rows) => [
      Object.assign(build, { gates: { things: { maxChanged: 0.3 } } }),
      Object.assign(rows[0], { live: true }),
    ],
    /change in 1 of 3 rows, more than 30%: live in 1/,
  ],
])('bad build %# leaves the last artifact', (change, message) => {
  const folder = emitted();
  const before = readFolder(folder);
  expect(() => emitted(change, folder)).toThrow(message);
  expect(readFolder(folder)).toEqual(before);
  expect(fs.readdirSync(join(folder, '..'))).toEqual(['specimen']);
});

test('a loss can be accepted, and the diff shows removals first', () => {
  const folder = emitted((build, rows) => {
    Object.assign(build, { acceptLoss: true, gates: { things: { maxLoss: 0 } } });
    rows[0].id = 3;
    rows[1].label = 'renamed';
  }, emitted());
  const text = formatDiff(
    diffDatasets(artifactFile(emitted(), 'specimen'), artifactFile(folder, 'specimen')),
  );
  expect(text).toMatch(
    /^Removed from things \(1\).*"id":2.*Changed in things.*columns: label in 1\n +~ \{"id":1\}: label "=first" -> "renamed"\n.*Added to things.*"id":3/s,
  );
});

test('odd values are stored whole', () => {
  const folder = emitted((_, rows) =>
    Object.assign(rows[0], { label: 'ab\ud800c', bytes: new Uint8Array(), weight: 2 ** 40 + 0.1 }),
  );
  const dataset = openDataset({ path: artifactFile(folder, 'specimen') });
  expect(dataset.arrays('SELECT hex(label), typeof(bytes), weight FROM things WHERE id = 2')).toEqual([
    ['6162EFBFBD63', 'blob', 2 ** 40 + 0.1],
  ]);
});

test('a column may empty where its gate says so, and a new column is no change in the source', () => {
  const folder = emitted((build, rows) => {
    build.gates = { things: { mayEmpty: ['bytes'], maxChanged: 0.4 } };
    build.schema.tables.things.columns.extra = { type: 'text', description: '', nullable: true };
    rows[1].bytes = null;
  }, emitted());
  expect(readFolder(folder)['things.csv']).not.toContain('AP8=');
});

test('notes of a bounded size keep every heading', () => {
  const grown = emitted((_, rows) => {
    rows.splice(
      0,
      1,
      ...Array.from({ length: 300 }, (_, id) => ({ ...rows[0], id: id + 10, label: '語'.repeat(900) })),
    );
  });
  const text = formatDiff(
    diffDatasets(artifactFile(emitted(), 'specimen'), artifactFile(grown, 'specimen')),
    { maxBytes: 5000 },
  );
  expect(Buffer.byteLength(text)).toBeLessThanOrEqual(5000);
  expect(text).toMatch(/^Removed from things \(1\).*Added to things \(300\).*語…\n +and \d+ more\n$/s);
});

test.each([
  ['things.csv', 'x', /things.csv differs/],
  ['stray.txt', 'x', /does not list stray.txt/],
  ['SHA256SUMS', `${'0'.repeat(64)}  ../secret\n`, /outside/],
])('verify notices a change to %s, and a rebuild mends it', (file, text, message) => {
  const folder = emitted();
  fs.appendFileSync(join(folder, file), text);
  expect(() => verifyArtifact(folder, 'specimen')).toThrow(message);
  expect(verifyArtifact(emitted(undefined, folder), 'specimen').name).toBe('specimen');
});
