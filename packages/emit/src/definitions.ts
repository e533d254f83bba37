import { quoteName } from '@litesets/read';
import { type ColumnType, type DatasetSchema, searchTableOf, type TableSchema } from './schema.ts';

const STORAGE: Record<ColumnType, string> = {
  text: 'TEXT',
  integer: 'INTEGER',
  real: 'REAL',
  boolean: 'INTEGER',
  json: 'TEXT',
  blob: 'BLOB',
};

const list = (names: readonly string[]): string => names.map(quoteName).join(', ');

export function createTable(name: string, table: TableSchema, { tables }: DatasetSchema): string {
  const parts = [
    ...Object.entries(table.columns).map(
      ([column, { type, nullable }]) => `${quoteName(column)} ${STORAGE[type]}${nullable ? '' : ' NOT NULL'}`,
    ),
    `PRIMARY KEY (${list(table.key)})`,
    ...(table.unique ?? []).map((columns) => `UNIQUE (${list(columns)})`),
    ...(table.foreignKeys ?? []).map(
      ({ columns, table: parent, references }) =>
        `FOREIGN KEY (${list(columns)}) REFERENCES ${quoteName(parent)} (${list(references ?? tables[parent]?.key ?? [])})`,
    ),
  ];
  // FTS5 finds its text by rowid.
  return `CREATE TABLE ${quoteName(name)} (${parts.join(', ')}) STRICT${table.search ? '' : ', WITHOUT ROWID'}`;
}

/** A search table shows all its table's columns, but for one that FTS5's own `rank` would hide. */
export const searchColumns = ({ columns, search }: TableSchema): string[] =>
  search ? Object.keys(columns).filter((column) => !/^rank$/i.test(column)) : [];

/** What is made once the rows are in. The search table holds only an index, and reads the text from the table. */
export function createIndexes(name: string, table: TableSchema): string[] {
  const indexes = (table.indexes ?? []).map(
    (index) =>
      `CREATE INDEX ${quoteName(`${name}_by_${index.join('_')}`)} ON ${quoteName(name)} (${list(index)})`,
  );
  if (!table.search) return indexes;
  const search = quoteName(searchTableOf(name));
  const columns = searchColumns(table).map(
    (column) => quoteName(column) + (table.search?.includes(column) ? '' : ' UNINDEXED'),
  );
  return [
    ...indexes,
    `CREATE VIRTUAL TABLE ${search} USING fts5(${columns.join(', ')}, content='${name}', tokenize='unicode61 remove_diacritics 2')`,
    ...['rebuild', 'optimize'].map((command) => `INSERT INTO ${search} (${search}) VALUES ('${command}')`),
  ];
}
