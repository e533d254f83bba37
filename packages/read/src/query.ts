import { branchProbes, MAY_BE_COMPOUND, withoutTail } from './compound.ts';
import type { Database, DriverStatement } from './driver.ts';
import { COLUMNS_TABLE } from './info.ts';
import type { Column, Row } from './types.ts';
import { fromSqlite } from './values.ts';

/** What a file says about the types of its columns. */
export interface Declarations {
  /** By `table.column`; empty for a file that litesets did not make. */
  types: Map<string, string>;
  /** As definitions for a WITH clause; empty unless one of them has a UNION. */
  views: string[];
}

export function readDeclarations(database: Database): Declarations {
  const objects = database
    .prepare("SELECT type, sql FROM sqlite_schema WHERE type = 'view' OR name = ?")
    .all(COLUMNS_TABLE) as [string, string][];
  const views = objects
    .filter(([type]) => type === 'view')
    .map(([, sql]) => `${withoutTail(sql).replace(/^CREATE VIEW (.+?\sAS)\b/is, '$1 (')})`);
  const types =
    objects.length > views.length
      ? database.prepare(`SELECT table_name || '.' || column_name, upper(type) FROM ${COLUMNS_TABLE}`).all()
      : [];
  return {
    types: new Map(types as [string, string][]),
    views: views.some((view) => MAY_BE_COMPOUND.test(view)) ? views : [],
  };
}

function columnsOf(statement: DriverStatement, { types }: Declarations): Column[] {
  return statement.columns().map(({ name, table, column, type }) => ({
    name,
    type: types.get(`${table}.${column}`) ?? (type?.toUpperCase() || null),
  }));
}

/** A column of a UNION has a type only where all its branches agree on one. */
function agreedColumns(
  database: Database,
  sql: string,
  declarations: Declarations,
  columns: Column[],
): Column[] {
  const branches = branchProbes(sql, declarations.views).map((probe) => {
    try {
      return columnsOf(database.prepare(probe), declarations);
    } catch {
      return [];
    }
  });
  return columns.map(({ name, type }, index) => ({
    name,
    type: branches.every((branch) => branch[index]?.type === type) ? type : null,
  }));
}

/** A statement on one connection, which knows how to give its rows their declared types. */
export class Query {
  readonly statement: DriverStatement;
  readonly columns: Column[];

  constructor(database: Database, sql: string, declarations: Declarations) {
    this.statement = database.prepare(sql);
    const columns = columnsOf(this.statement, declarations);
    const mayMix = declarations.views.length > 0 || MAY_BE_COMPOUND.test(sql);
    this.columns = mayMix ? agreedColumns(database, sql, declarations, columns) : columns;
  }

  readonly toArray = (values: unknown[]): unknown[] =>
    this.columns.map(({ type }, index) => fromSqlite(values[index], type));

  readonly toObject = (values: unknown[]): Row =>
    Object.fromEntries(this.columns.map(({ name, type }, index) => [name, fromSqlite(values[index], type)]));
}
