// Runs the manual's PostgreSQL example on PGlite, which is PostgreSQL compiled to WebAssembly.
import fs from 'node:fs';
import { PGlite } from '@electric-sql/pglite';
import { createNameIndex, queryKeys, searchKeys, sortKey } from 'irish-surnames';
import { expect, test } from 'vitest';

const page = fs.readFileSync(new URL('../docs/guides/own-database.md', import.meta.url), 'utf8');
const PEOPLE = ['Brian Sullivan', 'Ann O’Sullivan', 'Áine Ní Shúilleabháin', 'Tom Oliver', "Paddy O'Sulivan"];
const FUZZY = { fuzzy: true };

test('the PostgreSQL example stores, finds and sorts', { tags: 'slow' }, async () => {
  const db = new PGlite();
  await db.exec(/^```sql\n([\s\S]*?)^```/m.exec(page)[1]);
  // EXECUTE takes no parameters, so the server quotes the values.
  async function execute(statement, ...values) {
    const types = values.map((value, index) => `$${index + 1}::text${Array.isArray(value) ? '[]' : ''}`);
    const quoted = await db.query(
      `SELECT concat_ws(', ', ${types.map((type) => `quote_literal(${type})`)}) AS list`,
      values,
    );
    return (await db.query(`EXECUTE ${statement} (${quoted.rows[0].list})`)).rows.map(({ name }) => name);
  }
  for (const name of PEOPLE) await execute('add_person', name, sortKey(name), searchKeys(name, FUZZY));

  expect(await execute('find_people', queryKeys('Osullivan'))).toEqual([PEOPLE[2], PEOPLE[1], PEOPLE[0]]);
  const candidates = await execute('find_people', queryKeys('Patrick Sullivan', FUZZY));
  expect(candidates).not.toContain('Tom Oliver');
  expect(createNameIndex(candidates).search('Patrick Sullivan', FUZZY)).toMatchObject([{ item: PEOPLE[4] }]);
  await db.close();
});
