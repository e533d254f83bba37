import type { TextStore } from '@litesets/lists';
import { DatasetError, openNative } from '@litesets/read';

/** SQLite keeps a database without a name in a temporary file that it unlinks at once, so no list of people is left behind. */
const UNNAMED = '';

/** Undefined where this Node has no SQLite driver, and the rows must stay in memory. */
export function openStore(): TextStore | undefined {
  try {
    const database = openNative(UNNAMED, { readOnly: false, allowExtension: false });
    database.exec(
      'PRAGMA journal_mode = OFF; CREATE TABLE texts (number INTEGER PRIMARY KEY, text TEXT); BEGIN',
    );
    const insert = database.prepare('INSERT INTO texts VALUES (?, ?)');
    const select = database.prepare('SELECT text FROM texts WHERE number = ?');
    return {
      put: (number, text) => insert.run(number, text),
      get: (number) => select.get(number)?.[0] as string,
      close: () => database.close(),
    };
  } catch (error) {
    if (error instanceof DatasetError && error.code === 'DATASET_NO_DRIVER') return undefined;
    throw error;
  }
}
