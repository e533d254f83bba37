import type { Database, DriverStatement } from './driver.ts';
import { COLUMNS_TABLE } from './info.ts';
import type { Column, Row } from './types.ts';
import { fromSqlite } from './values.ts';

/** Types by `table.column`; empty for a file that litesets did not make. */
export function readDeclaredTypes(database: Database): Map<string, string> {
  if (!database.prepare('SELECT 1 FROM sqlite_schema WHERE name = ?').get(COLUMNS_TABLE)) return new Map();
  const rows = database
    .prepare(`SELECT table_name || '.' || column_name, upper(type) FROM ${COLUMNS_TABLE}`)
    .all();
  return new Map(rows as [string, string][]);
}

/** A statement on one connection, which knows how to give its rows their declared types. */
export class Query {
  readonly statement: DriverStatement;
  readonly columns: Column[];

  constructor(database: Database, sql: string, declaredTypes: Map<string, string>) {
    this.statement = database.prepare(sql);
    this.columns = this.statement.columns().map(({ name, table, column, type }) => ({
      name,
      type: declaredTypes.get(`${table}.${column}`) ?? type?.toUpperCase() ?? null,
    }));
  }

  readonly toArray = (values: unknown[]): unknown[] =>
    this.columns.map(({ type }, index) => fromSqlite(values[index], type));

  readonly toObject = (values: unknown[]): Row =>
    Object.fromEntries(this.columns.map(({ name, type }, index) => [name, fromSqlite(values[index], type)]));
}
