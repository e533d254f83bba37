import { nearest } from '@litesets/clean/keys';
import { assertShape, objectWith } from '@litesets/clean/shape';
import { COLUMNS_TABLE, INFO_TABLE } from '@litesets/read';
import * as v from 'valibot';
import type {
  ColumnSchema,
  ColumnType,
  DatasetSchema,
  ForeignKey,
  TableSchema,
  ViewSchema,
} from './schema.ts';

const TYPES: readonly ColumnType[] = ['text', 'integer', 'real', 'boolean', 'json', 'blob'];
const RESERVED = ['rejects', INFO_TABLE, COLUMNS_TABLE];

const flag = v.optional(v.boolean());
const description = v.optional(v.string());
/** assertColumns checks these, against their table. */
const columnNames = v.unknown();
const COLUMN = objectWith<ColumnSchema>({ type: v.string(), description: v.string(), nullable: flag });
const FOREIGN_KEY = objectWith<ForeignKey>({
  columns: columnNames,
  table: v.string(),
  references: v.optional(v.array(v.string())),
});
const TABLE = objectWith<TableSchema>({
  description,
  columns: v.record(v.string(), v.unknown()),
  key: columnNames,
  indexes: v.optional(v.array(columnNames)),
  unique: v.optional(v.array(columnNames)),
  foreignKeys: v.optional(v.array(FOREIGN_KEY)),
  search: v.optional(columnNames),
  csv: flag,
});
const VIEW = objectWith<ViewSchema>({ description, sql: v.string() });

function assertAmong(name: unknown, valid: readonly string[], what: string, where: string): void {
  if (valid.includes(name as string)) return;
  const hint = valid.length > 0 ? ` Did you mean "${nearest(String(name), valid)}"?` : '';
  throw new Error(`${where} has no ${what} "${name}".${hint}`);
}

/** `where` names the declaration that lists them. */
export function assertColumns(names: unknown, table: TableSchema, where: string): void {
  if (!Array.isArray(names) || names.length === 0)
    throw new Error(`${where} must list one or more of its table's columns, as in ['id'].`);
  for (const name of names) assertAmong(name, Object.keys(table.columns), 'column', `${where}: the table`);
}

function assertForeignKey(
  foreignKey: ForeignKey,
  table: TableSchema,
  { tables }: DatasetSchema,
  where: string,
): void {
  assertColumns(foreignKey.columns, table, where);
  assertAmong(foreignKey.table, Object.keys(tables), 'table', `${where}: the dataset`);
  const parent = tables[foreignKey.table] as TableSchema;
  const references = foreignKey.references ?? parent.key;
  if (![parent.key, ...(parent.unique ?? [])].some((set) => String(set) === String(references)))
    throw new Error(`${where} must refer to the key of ${foreignKey.table}, or to one of its unique sets.`);
  const types = ({ columns }: TableSchema, names: readonly string[]): string =>
    names.map((name) => columns[name]?.type).join(', ');
  const [own, theirs] = [types(table, foreignKey.columns), types(parent, references)];
  if (own !== theirs)
    throw new Error(
      `${where} has the type ${own}, but refers to columns of the type ${theirs}. Make the types agree.`,
    );
}

function assertTable(name: string, table: TableSchema): void {
  assertShape(TABLE, table, `the table ${name}`);
  for (const [column, declared] of Object.entries(table.columns)) {
    assertShape(COLUMN, declared, `the column ${name}.${column}`);
    assertAmong(declared.type, TYPES, 'type', `The column ${name}.${column}: litesets`);
  }
  assertColumns(table.key, table, `The key of ${name}`);
  for (const kind of ['indexes', 'unique'] as const) {
    for (const set of table[kind] ?? []) assertColumns(set, table, `Each of ${name}.${kind}`);
  }
  if (table.search === undefined) return;
  assertColumns(table.search, table, `${name}.search`);
  const notText = table.search.find((column) => table.columns[column]?.type !== 'text');
  if (notText) throw new Error(`${name}.search takes text columns only. Leave out "${notText}".`);
  const reserved =
    table.search.find((column) => /^rank$/i.test(column)) ??
    Object.keys(table.columns).find((column) => /^rowid$/i.test(column));
  if (reserved) throw new Error(`FTS5 keeps the name "${reserved}" for itself. Rename ${name}.${reserved}.`);
}

/** Refuses what would otherwise be ignored, or fail in SQLite's own words. Keys at the top are the pipeline's to check. */
export function assertSchema(schema: DatasetSchema): void {
  const tables = Object.entries(schema.tables ?? {});
  const views = Object.entries(schema.views ?? {});
  // Names become file names.
  const unusable = [schema.name, ...[...tables, ...views].map(([name]) => name)].find(
    (name) => !/^(?!sqlite_)[a-z][a-z\d_-]*$/.test(name) || RESERVED.includes(name),
  );
  if (unusable !== undefined)
    throw new Error(
      `"${unusable}" cannot name a dataset, table or view. Use lower-case letters, digits, _ and -, and none of ${RESERVED.join(', ')} and sqlite_….`,
    );
  if (!Number.isInteger(schema.formatVersion))
    throw new Error(`formatVersion must be a whole number, not ${schema.formatVersion}. Start with 1.`);
  for (const [name, table] of tables) assertTable(name, table);
  for (const [name, table] of tables) {
    for (const foreignKey of table.foreignKeys ?? [])
      assertForeignKey(foreignKey, table, schema, `A foreign key of ${name}`);
  }
  for (const [name, view] of views) assertShape(VIEW, view, `the view ${name}`);
}
