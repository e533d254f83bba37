import { readFileSync } from 'node:fs';
import { SECTIONS } from '@litesets/names';
import initSqlJs from 'sql.js';
import { queryFor } from '../src/sqlite-lexicon.ts';

/** The portable lexicon. Read by SQLite as WebAssembly, because an install from git has no compiled driver. */
export async function readSections(path: string): Promise<Record<string, unknown>> {
  const database = new (await initSqlJs()).Database(readFileSync(path));
  return Object.fromEntries(
    SECTIONS.map((section) => {
      const [sql, ...parameters] = queryFor(section);
      return [section, database.exec(sql, parameters)[0]?.values[0]?.[0] ?? ''];
    }),
  );
}
