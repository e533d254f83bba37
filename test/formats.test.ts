// What users stored with a release must keep working. Never regenerate these fixtures: add a new version beside them.
import fs from 'node:fs';
import { join } from 'node:path';
import { verifyArtifact } from '@litesets/emit';
import { readSnapshot } from '@litesets/scrape';

import { datasetPath, KEY_VERSION, openDataset, queryKeys, sortKey } from 'irish-surnames';
import { expect, test } from 'vitest';
import { Database } from '../scripts/sqlite.mjs';
import stored from './fixtures/format-1/keys.json';
import { node, ROOT, tempFolder } from './support/index.ts';

const FORMAT_1 = join(ROOT, 'test/fixtures/format-1');

test('the key version is 1', () => expect(KEY_VERSION).toBe(1));

test.each(stored)(
  'the keys stored for $name are still found, and sort as they did',
  ({ name, queries, searchKeys, sortKeys }) => {
    for (const query of [name, ...queries])
      expect(
        queryKeys(query).filter((key) => searchKeys.includes(key)),
        query,
      ).not.toEqual([]);
    for (const [convention, key] of Object.entries(sortKeys)) expect(sortKey(name, { convention })).toBe(key);
  },
);

test('a snapshot and an artifact of format 1 open whole', () => {
  expect(readSnapshot(join(FORMAT_1, 'snapshot')).text).toBe('<ul><li>Ó Sé</li></ul>');
  expect(verifyArtifact(join(FORMAT_1, 'artifact'), 'specimen').tables).toEqual({ things: 3 });
});

const path = join(tempFolder(), 'format-1.sqlite');
const database = new Database(path);

test('the library needs no table or column beyond those of format 1', async () => {
  database.exec(fs.readFileSync(join(FORMAT_1, 'irish-surnames.sql'), 'utf8'));
  const empty = openDataset({ path });
  const tables = empty.arrays(
    "SELECT t.name, group_concat(c.name) FROM sqlite_schema t, pragma_table_info(t.name) c WHERE t.type = 'table' GROUP BY 1",
  );
  empty.close();
  database.exec(`ATTACH '${datasetPath.replaceAll("'", "''")}' AS current`);
  for (const [table, columns] of tables)
    database.exec(`INSERT INTO main.${table} (${columns}) SELECT ${columns} FROM current.${table}`);
  database.close();
  const script =
    "const n = require('irish-surnames'); console.log(n.irishForms('OGRADY').wife, n.properCase('ANA DEWITT SOTO'), n.initials('Ann Petrovna Reid'))";
  expect((await node(['-e', script], { cwd: ROOT, env: { IRISH_SURNAMES_DATASET: path } })).stdout).toBe(
    'Uí Ghráda Ana DeWitt Soto APR\n',
  );
});

// Keys that users may have stored from a parser that took another word for the surname.
test.each([
  ['Xi Jinping', ['JINPING']],
  ['Kim Jong-un', ['JONGUN', 'JONG', 'UN']],
  ['Hanley CJ', ['CJ']],
  ['P.J.Hanley', ['PJHANLEY']],
  ['Dr.Colm Hanley', ['HANLEY']],
  ['Nuala Breen FCCA PhD', ['FCCA']],
  ['Fr Colm Hanley OFM Cap', ['CAP']],
  ['Orla Tierney née O Shea', ['OSHEA', '~SHEA']],
  ['Colm Hanley, Treasurer', ['COLMHANLEY', 'COLM', 'HANLEY']],
  ['Colm Hanley <colm@example.org>', ['COLMEXAMPLEORG']],
  ['Declan Tierney c/o Orla Walsh', ['WALSH']],
  ['Ardle, Tessa Jane Mc', ['ARDLE']],
  ['Seán Ó Riain Uas.', ['ORIAINUAS', 'ORIAIN', 'UIRIAIN', 'NIRIAIN', '~RIAIN', 'UAS']],
])('%s still finds its old keys', (name, keys) =>
  expect(queryKeys(name).filter((key) => keys.includes(key))).not.toEqual([]),
);
