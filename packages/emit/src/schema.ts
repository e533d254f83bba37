interface ValueOfType {
  text: string;
  integer: number | bigint;
  real: number;
  boolean: boolean;
  json: unknown;
  blob: Uint8Array;
}

export type ColumnType = keyof ValueOfType;

export interface ColumnSchema {
  type: ColumnType;
  description: string;
  nullable?: boolean;
}

export interface ForeignKey {
  columns: readonly string[];
  table: string;
  /** That table's key, unless this names one of its `unique` sets. */
  references?: readonly string[];
}

export interface ViewSchema {
  description: string;
  /** One SELECT over the tables, and the views declared before it. */
  sql: string;
}

export interface TableSchema {
  description: string;
  columns: Record<string, ColumnSchema>;
  key: readonly string[];
  indexes?: readonly (readonly string[])[];
  /** Sets of columns in which no two rows may agree. A row with a null there is exempt. */
  unique?: readonly (readonly string[])[];
  foreignKeys?: readonly ForeignKey[];
  /** Text columns for full-text search, in an FTS5 table named TABLE_search. */
  search?: readonly string[];
  /** False for a table that only a program reads: it gets no CSV twin. */
  csv?: boolean;
}

export interface DatasetSchema {
  name: string;
  title: string;
  licence: string;
  /** Becomes `user_version`. A build stops until it is raised when a column is renamed, dropped or retyped, or a key changes. */
  formatVersion: number;
  tables: Record<string, TableSchema>;
  views?: Record<string, ViewSchema>;
}

export const searchTableOf = (table: string): string => `${table}_search`;

export type RowOf<Table extends TableSchema> = {
  -readonly [Name in keyof Table['columns']]:
    | ValueOfType[Table['columns'][Name]['type']]
    | (Table['columns'][Name]['nullable'] extends true ? null : never);
};

export type TableRows = Record<string, readonly Record<string, unknown>[]>;
