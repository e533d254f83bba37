import { type Database, openNative } from './driver.ts';
import { explainDamage } from './errors.ts';
import { checkHeader } from './header.ts';
import { quoteName } from './info.ts';

export interface ConnectionOptions {
  path: string;
  /** The newest format version that the caller can read. */
  newestFormat?: number;
  inMemory?: boolean;
  extensions?: readonly string[];
}

// node:sqlite cannot open a buffer on every runtime, so both drivers copy table by table.
function copyInto(memory: Database, path: string): void {
  memory.exec(`PRAGMA foreign_keys = OFF; ATTACH '${path.replaceAll("'", "''")}' AS original`);
  const objects = memory
    .prepare(
      "SELECT type, name, sql FROM original.sqlite_schema WHERE name NOT GLOB 'sqlite_*' AND type != 'trigger' ORDER BY type != 'table'",
    )
    .all() as [string, string, string][];
  for (const [type, name, sql] of objects) {
    memory.prepare(sql).run();
    if (type === 'table')
      memory.exec(`INSERT INTO main.${quoteName(name)} SELECT * FROM original.${quoteName(name)}`);
  }
  const [format] = memory.prepare('PRAGMA original.user_version').get() ?? [0];
  memory.exec(`PRAGMA user_version = ${format}; DETACH original`);
}

/** A checked, read-only connection with no conveniences. */
export function openDatabase({
  path,
  newestFormat = Infinity,
  inMemory = false,
  extensions = [],
}: ConnectionOptions): Database {
  checkHeader(path, newestFormat);
  const database = openNative(inMemory ? ':memory:' : path, {
    readOnly: !inMemory,
    allowExtension: extensions.length > 0,
  });
  try {
    for (const extension of extensions) database.loadExtension(extension);
    if (inMemory) copyInto(database, path);
    // On a read-only file "exclusive" keeps a shared lock: other readers go on, and each query skips the locking.
    database.exec('PRAGMA query_only = ON; PRAGMA locking_mode = EXCLUSIVE');
    return database;
  } catch (error) {
    database.close();
    throw explainDamage(error, path);
  }
}
