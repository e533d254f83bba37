/** The types that a column can have, each with the JavaScript type of its values. */
interface ValueOfType {
  /** A text without NUL characters. */
  text: string;
  /** A whole number. */
  integer: number | bigint;
  /** A number that may have a fraction. */
  real: number;
  /** Stored as 0 or 1. */
  boolean: boolean;
  /** Stored as JSON text. */
  json: unknown;
  /** Bytes. In the CSV copy they are base64. */
  blob: Uint8Array;
}

export type ColumnType = keyof ValueOfType;

/** The declaration of a column. */
export interface ColumnSchema {
  /** The type that each of its values must have. */
  type: ColumnType;
  /** What it holds, for the dataset's users. */
  description: string;
  /** Whether a value may be null. By default none may. */
  nullable?: boolean;
}

/** Says that some columns refer to a row of a table. The build stops if there is no such row. */
export interface ForeignKey {
  /** The columns that refer. */
  columns: readonly string[];
  /** The table that they refer to. */
  table: string;
  /** That table's key, unless this names one of its `unique` sets. */
  references?: readonly string[];
}

/** The declaration of a view. */
export interface ViewSchema {
  /** What it shows, for the dataset's users. */
  description: string;
  /** One SELECT over the tables, and the views declared before it. */
  sql: string;
}

/** The declaration of a table. */
export interface TableSchema {
  /** What one row stands for, for the dataset's users. */
  description: string;
  /** Its columns, by name and in order. */
  columns: Record<string, ColumnSchema>;
  /** The columns that identify a row. Diffs, gates and history follow a row by them. */
  key: readonly string[];
  /** Sets of columns to index. */
  indexes?: readonly (readonly string[])[];
  /** Sets of columns in which no two rows may agree. A row with a null there is exempt. */
  unique?: readonly (readonly string[])[];
  /** Columns that refer to rows of other tables. */
  foreignKeys?: readonly ForeignKey[];
  /** Text columns for full-text search, in an FTS5 table named TABLE_search. */
  search?: readonly string[];
  /** False for a table that only a program reads: it gets no CSV twin. */
  csv?: boolean;
}

/** What a dataset is called, and what its file holds. */
export interface DatasetSchema {
  /** The name of the dataset, which is also that of its folder in `pipelines/`. */
  name: string;
  /** Its name in words, for people. */
  title: string;
  /** The licence under which you publish it, such as `CC-BY-4.0`. */
  licence: string;
  /** Becomes `user_version`. A build stops until it is raised when a column is renamed, dropped or retyped, or a key changes. */
  formatVersion: number;
  /** Its tables, by name. */
  tables: Record<string, TableSchema>;
  /** Its views, by name. */
  views?: Record<string, ViewSchema>;
}

export const searchTableOf = (table: string): string => `${table}_search`;

/** The type of a row of a declared table. */
export type RowOf<Table extends TableSchema> = {
  -readonly [Name in keyof Table['columns']]:
    | ValueOfType[Table['columns'][Name]['type']]
    | (Table['columns'][Name]['nullable'] extends true ? null : never);
};

export type TableRows = Record<string, readonly Record<string, unknown>[]>;
