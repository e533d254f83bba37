import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readFolder, tempFolder } from '../../../test/support/index.ts';
import { artifactFile, diffDatasets, emitArtifact, formatDiff } from './index.ts';

const RIDERS = [1, 2, 3].map((id) => ({ id, riders: id * 100, note: `line ${id}` }));

/** Builds one table whose columns are those of its rows, keyed by the first. */
function build(folder, rows, extra = {}) {
  const columns = Object.entries(rows[0]).map(([name, value]) => [
    name,
    {
      type: typeof value === 'number' ? 'integer' : 'text',
      description: '',
      nullable: rows.some((row) => row[name] === null),
    },
  ]);
  const lines = { description: '', columns: Object.fromEntries(columns), key: [columns[0][0]] };
  const schema = { name: 'bus', title: '', licence: '', formatVersion: 1, tables: { lines }, ...extra };
  emitArtifact(folder, {
    schema,
    version: 1,
    rows: { lines: rows },
    rejects: [],
    sources: [],
    acceptLoss: true,
  });
  return folder;
}
const first = (extra) => build(join(tempFolder(), 'bus'), RIDERS, extra);
const diffOf = (before, after) =>
  formatDiff(diffDatasets(artifactFile(before, 'bus'), artifactFile(after, 'bus')));

test.each([
  ['lines.riders is renamed to fares', ({ id, riders, note }) => ({ id, fares: riders, note })],
  ['lines.id is renamed to line', ({ id, ...rest }) => ({ line: id, ...rest })],
  ['lines.riders is dropped', ({ id, note }) => ({ id, note })],
  ['lines.riders changes from integer to text', (row) => ({ ...row, riders: String(row.riders) })],
  ['lines.id changes from integer to text', (row) => ({ ...row, id: String(row.id) })],
])('"%s" stops the build until formatVersion is raised, and is the whole diff', (line, change) => {
  const folder = first();
  const before = readFolder(folder);
  expect(() => build(folder, RIDERS.map(change))).toThrow(new RegExp(`${line}\n.*raise formatVersion to 2`));
  expect(readFolder(folder)).toEqual(before);
  build(folder, RIDERS.map(change), { formatVersion: 2 });
  expect(diffOf(first(), folder)).toBe(`Changes of structure (1):\n\n    ${line}\n`);
});

test('a value that changes along with its column is still shown', () => {
  const rows = RIDERS.map(({ id, riders }) => ({ id, fares: id === 2 ? 7 : riders, depot: 'north' }));
  const diff = diffOf(first(), build(first(), rows, { formatVersion: 2 }));
  expect(diff).toMatch(
    /renamed to fares\n.*note is dropped\n.*depot is added\n.*Changed in lines \(1\).*fares 200 -> 7\n$/s,
  );
});

test('an added or newly nullable column needs no new format', () => {
  const rows = [...RIDERS, { id: 4, riders: null, note: '' }].map((row) => ({ ...row, depot: 'north' }));
  expect(diffOf(first(), build(first(), rows))).toMatch(
    /riders may now be null\n.*depot is added\n\nAdded to lines \(1\)/,
  );
});

test('another key stops the build, since programs look rows up by it', () => {
  const rows = RIDERS.map(({ note, ...rest }) => ({ note, ...rest }));
  expect(() => build(first(), rows)).toThrow(/the key of lines changes from \(id\) to \(note\)/);
});

test('a dropped view stops the build too', () => {
  const folder = first({ views: { busy: { description: '', sql: 'SELECT id FROM lines' } } });
  expect(() => build(folder, RIDERS)).toThrow(/the view busy is dropped/);
});
