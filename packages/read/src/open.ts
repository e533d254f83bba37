import { copyInto } from './copy.ts';
import { type Database, openNative } from './driver.ts';
import { explainDamage } from './errors.ts';
import { checkHeader } from './header.ts';

export interface ConnectionOptions {
  path: string;
  /** The newest format version that the caller can read. */
  newestFormat?: number;
  inMemory?: boolean;
  extensions?: readonly string[];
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
