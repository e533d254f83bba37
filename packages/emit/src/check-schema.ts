import { assertKnownKeys, nearest } from '@litesets/clean/keys';
import { COLUMNS_TABLE, INFO_TABLE } from '@litesets/read';
import type { ColumnType, DatasetSchema, ForeignKey, TableSchema } from './schema.ts';

const TYPES: readonly ColumnType[] = ['text', 'integer', 'real', 'boolean', 'json', 'blob'];
const TABLE_KEYS = ['description', 'columns', 'key', 'indexes', 'unique', 'foreignKeys', 'search', 'csv'];
const RESERVED = ['rejects', INFO_TABLE, COLUMNS_TABLE];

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

function listOf<Item>(items: readonly Item[] | undefined, where: string): readonly Item[] {
  if (items === undefined || Array.isArray(items)) return items ?? [];
  throw new Error(`${where} must be a list.`);
}

function assertForeignKey(
  foreignKey: ForeignKey,
  table: TableSchema,
  { tables }: DatasetSchema,
  where: string,
): void {
  assertKnownKeys(foreignKey, ['columns', 'table', 'references'], where);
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
    throw new Error(`${where} is of ${own}, and what it refers to is of ${theirs}. Make the types agree.`);
}

function assertTable(name: string, table: TableSchema): void {
  assertKnownKeys(table, TABLE_KEYS, `The table ${name}`);
  for (const [column, declared] of Object.entries(table.columns ?? {})) {
    const where = `The column ${name}.${column}`;
    assertKnownKeys(declared, ['type', 'description', 'nullable'], where);
    assertAmong(declared.type, TYPES, 'type', `${where}: litesets`);
    if (typeof declared.description !== 'string') throw new Error(`${where} needs a description.`);
  }
  if (!table.columns) throw new Error(`The table ${name} needs columns.`);
  assertColumns(table.key, table, `The key of ${name}`);
  for (const kind of ['indexes', 'unique'] as const) {
    for (const set of listOf(table[kind], `${name}.${kind}`))
      assertColumns(set, table, `Each of ${name}.${kind}`);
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
    for (const foreignKey of listOf(table.foreignKeys, `${name}.foreignKeys`))
      assertForeignKey(foreignKey, table, schema, `A foreign key of ${name}`);
  }
  for (const [name, view] of views) {
    assertKnownKeys(view, ['description', 'sql'], `The view ${name}`);
    if (typeof view.sql !== 'string') throw new Error(`The view ${name} needs sql, a SELECT.`);
  }
}
