import { type Database, openNative } from './driver.ts';
import { quoteName } from './info.ts';

// Tables first, since the rest refers to them. A search table makes its own shadow tables.
const OBJECTS = `
  SELECT ifnull(list.type, object.type) AS kind, object.name, sql
  FROM sqlite_schema AS object LEFT JOIN pragma_table_list AS list USING (name)
  WHERE object.name NOT GLOB 'sqlite_*' AND kind NOT IN ('trigger', 'shadow')
  ORDER BY kind != 'table', object.rowid`;

function copyRows(file: Database, memory: Database, table: string): void {
  // In stored order, so that rows get the same rowids.
  const select = file.prepare(`SELECT * FROM ${table} NOT INDEXED`);
  const insert = memory.prepare(`INSERT INTO ${table} VALUES (${select.columns().map(() => '?')})`);
  for (const row of select.all()) insert.run(...row);
}

/** Row by row, because node:sqlite cannot open a buffer on every runtime, and Deno does not allow ATTACH. */
export function copyInto(memory: Database, path: string): void {
  const file = openNative(path, { readOnly: true, allowExtension: false });
  try {
    memory.exec(
      `PRAGMA foreign_keys = OFF; PRAGMA user_version = ${file.prepare('PRAGMA user_version').get()?.[0]}; BEGIN`,
    );
    for (const [kind, name, sql] of file.prepare(OBJECTS).all() as [string, string, string][]) {
      const quoted = quoteName(name);
      memory.prepare(sql).run();
      if (kind === 'virtual' && /\bcontent\s*=/.test(sql))
        memory.exec(`INSERT INTO ${quoted} (${quoted}) VALUES ('rebuild')`);
      else if (kind === 'table' || kind === 'virtual') copyRows(file, memory, quoted);
    }
    memory.exec('COMMIT');
  } finally {
    file.close();
  }
}
