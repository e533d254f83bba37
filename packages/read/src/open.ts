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

// Row by row, because node:sqlite cannot open a buffer on every runtime, and Deno does not allow ATTACH.
function copyInto(memory: Database, path: string): void {
  const file = openNative(path, { readOnly: true, allowExtension: false });
  try {
    memory.exec(
      `PRAGMA foreign_keys = OFF; PRAGMA user_version = ${file.prepare('PRAGMA user_version').get()?.[0]}; BEGIN`,
    );
    const objects = file
      .prepare(
        "SELECT type, name, sql FROM sqlite_schema WHERE name NOT GLOB 'sqlite_*' AND type != 'trigger' ORDER BY type != 'table'",
      )
      .all() as [string, string, string][];
    for (const [type, name, sql] of objects) {
      memory.prepare(sql).run();
      if (type !== 'table') continue;
      const select = file.prepare(`SELECT * FROM ${quoteName(name)}`);
      const insert = memory.prepare(
        `INSERT INTO ${quoteName(name)} VALUES (${select.columns().map(() => '?')})`,
      );
      for (const row of select.all()) insert.run(...row);
    }
    memory.exec('COMMIT');
  } finally {
    file.close();
  }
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
