import { COLUMNS_TABLE, INFO_TABLE, openDataset, quoteName } from '@litesets/read';
import { contentHash } from '@litesets/read/verify';
import Database from 'better-sqlite3';
import { prepareRows, type Stored } from './rows.ts';
import type { ColumnSchema, ColumnType, DatasetSchema, TableSchema } from './schema.ts';

const STORAGE: Record<ColumnType, string> = {
  text: 'TEXT',
  integer: 'INTEGER',
  real: 'REAL',
  boolean: 'INTEGER',
  json: 'TEXT',
  blob: 'BLOB',
};

const text: ColumnSchema = { type: 'text', description: '' };
const INFO: TableSchema = { description: '', columns: { key: text, value: text }, key: ['key'] };
const COLUMNS: TableSchema = {
  description: '',
  columns: { table_name: text, column_name: text, type: text, description: text },
  key: ['table_name', 'column_name'],
};

// Compiled against Node 24.21, better-sqlite3 can abort the process when one of its objects is collected.
// A build makes a few dozen, so they are simply kept.
const nativeObjects: object[] = [];

function prepare(database: Database.Database, sql: string): Database.Statement {
  const statement = database.prepare(sql);
  nativeObjects.push(statement);
  return statement;
}

function writeTable(database: Database.Database, name: string, table: TableSchema, rows: Stored[][]): void {
  const list = (names: readonly string[]): string => names.map(quoteName).join(', ');
  const columns = Object.entries(table.columns).map(
    ([column, { type, nullable }]) => `${quoteName(column)} ${STORAGE[type]}${nullable ? '' : ' NOT NULL'}`,
  );
  database.exec(
    `CREATE TABLE ${quoteName(name)} (${columns.join(', ')}, PRIMARY KEY (${list(table.key)})) STRICT, WITHOUT ROWID`,
  );
  const insert = prepare(
    database,
    `INSERT INTO ${quoteName(name)} VALUES (${columns.map(() => '?').join()})`,
  );
  for (const row of rows) insert.run(row);
  for (const index of table.indexes ?? []) {
    database.exec(
      `CREATE INDEX ${quoteName(`${name}_by_${index.join('_')}`)} ON ${quoteName(name)} (${list(index)})`,
    );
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
  const tables = Object.entries(schema.tables);
  const declared = tables.flatMap(([table_name, { columns }]) =>
    Object.entries(columns).map(([column_name, { type, description }]) => ({
      table_name,
      column_name,
      type,
      description,
    })),
  );
  const database = new Database(':memory:');
  nativeObjects.push(database);
  try {
    database.exec(`PRAGMA page_size = 4096; PRAGMA user_version = ${Math.trunc(schema.formatVersion)}`);
    database.exec('BEGIN');
    for (const [name, table] of tables) writeTable(database, name, table, rows[name] ?? []);
    writeTable(database, COLUMNS_TABLE, COLUMNS, prepareRows(COLUMNS_TABLE, COLUMNS, declared));
    database.exec('COMMIT');
    prepare(database, 'VACUUM INTO ?').run(draftPath);
    const hash = hashOfFile(draftPath);
    writeTable(database, INFO_TABLE, INFO, [
      ['content_hash', hash],
      ['name', schema.name],
      ['version', String(version)],
    ]);
    const integrity = prepare(database, 'PRAGMA integrity_check').pluck().get();
    if (integrity !== 'ok') throw new Error(`The new database fails its integrity check: ${integrity}`);
    // Last, because it lays the pages out afresh, whatever the history of the database.
    prepare(database, 'VACUUM INTO ?').run(path);
    return hash;
  } finally {
    database.close();
  }
}
