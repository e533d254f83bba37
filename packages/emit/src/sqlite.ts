import { writeFileSync } from 'node:fs';
import { COLUMNS_TABLE, checkSql, INFO_TABLE, openDataset, quoteName } from '@litesets/read';
import { contentHash } from '@litesets/read/verify';
// As WebAssembly it is one pinned SQLite on every machine and Node version, with nothing to compile.
import engine, { type Database } from 'node-sqlite3-wasm';
import { createIndexes, createTable, searchColumns } from './definitions.ts';
import { prepareRows, type Stored } from './rows.ts';
import { type ColumnSchema, type DatasetSchema, searchTableOf, type TableSchema } from './schema.ts';

const text: ColumnSchema = { type: 'text', description: '' };
const INFO: TableSchema = { description: '', columns: { key: text, value: text }, key: ['key'] };
const COLUMNS: TableSchema = {
  description: '',
  columns: { table_name: text, column_name: text, type: text, description: text },
  key: ['table_name', 'column_name'],
};

/** The engine would garble half of a surrogate pair, so such text goes in as bytes. */
const bindable = (value: Stored): Stored =>
  typeof value === 'string' && /\p{Cs}/u.test(value) ? Buffer.from(value) : value;

function declaredColumns({ tables }: DatasetSchema): Stored[][] {
  const declared = Object.entries(tables).flatMap(([name, table]) =>
    Object.entries(table.columns).flatMap(([column_name, { type, description }]) =>
      [name, ...(searchColumns(table).includes(column_name) ? [searchTableOf(name)] : [])].map(
        (table_name) => ({ table_name, column_name, type, description }),
      ),
    ),
  );
  return prepareRows(COLUMNS_TABLE, COLUMNS, declared);
}

function writeView(database: Database, name: string, sql: string): void {
  try {
    checkSql(sql);
    database.exec(`CREATE VIEW ${quoteName(name)} AS ${sql.trim()}`);
    // SQLite looks at a view's tables and columns only when it is used.
    database.get(`SELECT * FROM ${quoteName(name)} LIMIT 1`);
  } catch (error) {
    throw new Error(`The view ${name} must be one SELECT that runs. ${(error as Error).message}`, {
      cause: error,
    });
  }
}

/** Lays the pages out afresh, whatever the history of the database. */
function save(database: Database, path: string): void {
  // The engine would make a file that only its owner can read.
  writeFileSync(path, '');
  try {
    database.run('VACUUM INTO ?', path);
  } catch (error) {
    // The engine hides the system's error. The folder was just made, so what is left is a lack of room.
    throw /memory/.test(String(error))
      ? error
      : Object.assign(error as Error, { code: 'SQLITE_IOERR_WRITE' });
  }
}

function hashOfFile(path: string): string {
  const dataset = openDataset({ path });
  try {
    return contentHash(dataset);
  } finally {
    dataset.close();
  }
}

/**
 * Writes the file and returns its content hash. The hash is taken by the very code that later verifies
 * it, from a draft at `draftPath`, which the caller removes.
 */
export function writeSqlite(
  { path, draftPath }: { path: string; draftPath: string },
  schema: DatasetSchema,
  version: number,
  rows: Record<string, Stored[][]>,
): string {
  const database = new engine.Database(':memory:');
  const writeTable = (name: string, table: TableSchema, values: Stored[][]): void => {
    database.exec(createTable(name, table, schema));
    const slots = Object.values(table.columns).map(({ type }) => (type === 'text' ? 'CAST(? AS TEXT)' : '?'));
    const insert = database.prepare(`INSERT INTO ${quoteName(name)} VALUES (${slots.join()})`);
    for (const row of values) insert.run(row.map(bindable));
    insert.finalize();
    for (const statement of createIndexes(name, table)) database.exec(statement);
  };
  try {
    // Tables go in as declared, which may put a row before the one that it refers to.
    database.exec(
      `PRAGMA page_size = 4096; PRAGMA foreign_keys = OFF; PRAGMA user_version = ${schema.formatVersion}`,
    );
    database.exec('BEGIN');
    for (const [name, table] of Object.entries(schema.tables)) writeTable(name, table, rows[name] ?? []);
    writeTable(COLUMNS_TABLE, COLUMNS, declaredColumns(schema));
    for (const [name, { sql }] of Object.entries(schema.views ?? {})) writeView(database, name, sql);
    database.exec('COMMIT');
    save(database, draftPath);
    const hash = hashOfFile(draftPath);
    writeTable(INFO_TABLE, INFO, [
      ['content_hash', hash],
      ['name', schema.name],
      ['version', String(version)],
    ]);
    const integrity = database.get('PRAGMA integrity_check')?.integrity_check;
    if (integrity !== 'ok') throw new Error(`The new database fails its integrity check: ${integrity}`);
    save(database, path);
    return hash;
  } finally {
    database.close();
  }
}
