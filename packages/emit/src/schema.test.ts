import { join } from 'node:path';
import { openDataset } from '@litesets/read';
import { expect, test } from 'vitest';
import { readFolder, tempFolder } from '../../../test/support/index.ts';
import { artifactFile, emitArtifact, verifyArtifact } from './index.ts';

const column = (type, nullable) => ({ type, nullable, description: '' });

function emitted(change = () => {}) {
  const tables = {
    notes: {
      description: '',
      columns: {
        slug: column('text'),
        author: column('integer', true),
        body: column('text'),
        draft: column('boolean'),
        rank: column('real'),
      },
      key: ['slug'],
      foreignKeys: [{ columns: ['author'], table: 'authors' }],
      search: ['body'],
    },
    authors: {
      description: '',
      columns: { id: column('integer'), email: column('text', true) },
      key: ['id'],
      unique: [['email']],
      search: ['email'],
    },
  };
  const views = {
    drafts: {
      description: '',
      sql: 'SELECT slug, draft, email FROM notes JOIN authors ON id = author WHERE draft; -- all',
    },
    mixed: { description: '', sql: 'SELECT 1 AS x UNION ALL SELECT draft FROM drafts' },
  };
  const rows = {
    notes: [
      { slug: 'b', author: 70, body: 'Lunch at the café', draft: true, rank: 1 },
      { slug: 'a', author: null, body: 'No lunch today', draft: false, rank: 2 },
    ],
    authors: [
      { id: 70, email: 'ann@example.org' },
      { id: 8, email: null },
      { id: 9, email: null },
    ],
  };
  const schema = { name: 'diary', title: '', licence: '', formatVersion: 3, tables, views };
  const build = { schema, version: 1, rows, rejects: [], sources: [] };
  change({ ...tables, views, rows, build });
  const folder = join(tempFolder(), 'diary');
  emitArtifact(folder, build);
  return folder;
}

const folder = emitted();

test.each(['handle', 'memory', 'per-query'])('views and search work in %s mode, with their types', (mode) => {
  const dataset = openDataset({ path: artifactFile(folder, 'diary'), mode });
  expect(
    dataset.all(
      "SELECT *, highlight(notes_search, 2, '[', ']') AS body FROM notes_search('cafe') ORDER BY rank",
    ),
  ).toEqual([{ slug: 'b', author: 70, body: 'Lunch at the [café]', draft: true }]);
  expect(dataset.arrays("SELECT slug FROM notes_search WHERE notes_search MATCH 'lunch'")).toEqual([
    ['a'],
    ['b'],
  ]);
  expect(dataset.value("SELECT id FROM authors_search('ann')")).toBe(70);
  expect(dataset.all('SELECT * FROM drafts')).toEqual([{ slug: 'b', draft: true, email: 'ann@example.org' }]);
  expect(dataset.arrays('SELECT x FROM mixed')).toEqual([[1], [1]]);
  expect(dataset.first('PRAGMA foreign_key_list(notes)')).toMatchObject({ table: 'authors', to: 'id' });
  dataset.close();
});

test('the bytes do not depend on the order of rows, and the manifest describes the constraints', () => {
  const files = readFolder(folder);
  expect(readFolder(emitted(({ rows }) => Object.values(rows).map((list) => list.reverse())))).toEqual(files);
  expect(verifyArtifact(folder, 'diary').tables).toEqual({ authors: 3, notes: 2 });
  expect(JSON.parse(files['datapackage.json']).resources.filter(({ schema }) => schema)).toMatchObject([
    { dialect: { lineTerminator: '\n' }, schema: { uniqueKeys: [['email']] } },
    { schema: { foreignKeys: [{ fields: ['author'], reference: { resource: 'authors', fields: ['id'] } }] } },
  ]);
});

test('the content hash covers a view', () => {
  const other = emitted(({ views }) => Object.assign(views.mixed, { sql: 'SELECT 2' }));
  expect(verifyArtifact(other, 'diary').contentHash).not.toBe(verifyArtifact(folder, 'diary').contentHash);
});

const set = Object.assign;

test.each([
  [({ rows }) => set(rows.authors[1], { email: 'ann@example.org' }), /unique in email.*"8".*"70"/],
  [
    ({ rows }) => rows.authors.shift(),
    /foreign key fails: authors has no row for author in 1 of notes.*"slug":"b"/,
  ],
  [({ rows }) => set(rows.authors[1], { id: 2n ** 63n }), /authors.id must be integer/],
  [({ notes }) => set(notes, { indices: [] }), /unknown key "indices". Did you mean "indexes"/],
  [({ notes }) => set(notes.columns.body, { nulable: true }), /notes.body.*Did you mean "nullable"/],
  [({ notes }) => set(notes.columns.body, { type: 'txt' }), /Did you mean "text"/],
  [({ notes }) => set(notes, { indexes: [['bdy']] }), /no column "bdy". Did you mean "body"/],
  [({ notes }) => set(notes, { unique: ['body'] }), /Each of notes.unique must list/],
  [({ notes }) => set(notes, { search: ['draft'] }), /text columns only/],
  [({ notes }) => set(notes.foreignKeys[0], { table: 'author' }), /Did you mean "authors"/],
  [({ notes }) => set(notes.foreignKeys[0], { references: ['email'] }), /Make the types agree/],
  [({ views }) => set(views.mixed, { sql: 'SELECT gone FROM notes' }), /view mixed.*no such column/],
  [({ views }) => set(views.mixed, { sql: 'SELECT 1; DROP TABLE notes' }), /view mixed must be one SELECT/],
  [({ build }) => set(build, { gates: { notes: { minrows: 9 } } }), /Did you mean "minRows"/],
  [({ build }) => set(build, { gates: { note: { minRows: 1 } } }), /Did you mean "notes"/],
  [({ build }) => set(build, { gates: { notes: { maxLoss: 5 } } }), /a share from 0 to 1/],
  [({ build }) => set(build, { gates: { notes: { absent: { bdy: ['x'] } } } }), /Did you mean "body"/],
])('fault %# is refused with its mend', (change, message) => expect(() => emitted(change)).toThrow(message));
