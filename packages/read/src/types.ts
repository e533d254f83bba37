/** A row of a result, with its values by column name. */
export type Row = Record<string, unknown>;

/** How the file is held while it is open. `OpenOptions` describes each mode. */
export type DatasetMode = 'handle' | 'memory' | 'per-query';

/** The options of `openDataset`. */
export interface OpenOptions {
  /** `handle` (default) keeps the file open, `memory` works on a copy, `per-query` opens and closes it each time. */
  mode?: DatasetMode;
  /** Another file that litesets made, to open in place of the package's own. */
  path?: string;
  /** Paths of SQLite extensions to load. */
  extensions?: readonly string[];
}

/** A column of a query's result. */
export interface Column {
  /** Its name in the result. */
  name: string;
  /** As declared (`TEXT`, `INTEGER`, `REAL`, `BLOB`, `BOOLEAN`, `JSON`), or null for an expression. */
  type: string | null;
}

/** A prepared query. Parameters are values for `?` and `?2`, one array of those, or one object for `:name`. */
export interface Statement {
  /** Every row, as an object. */
  all<Result = Row>(...parameters: unknown[]): Result[];
  /** The rows, one at a time. */
  iterate<Result = Row>(...parameters: unknown[]): IterableIterator<Result>;
  /** The first row, or undefined if there is none. */
  first<Result = Row>(...parameters: unknown[]): Result | undefined;
  /** The first column of the first row. */
  value<Result = unknown>(...parameters: unknown[]): Result | undefined;
  /** Every row as an array. */
  arrays<Result = unknown[]>(...parameters: unknown[]): Result[];
  /** The names and declared types of the result's columns. */
  columns(): Column[];
}

/** An open dataset, which can only be read. Its methods take parameters as a `Statement` does. */
export interface Dataset {
  /** The path of its file. */
  readonly path: string;
  /** The mode in which it was opened. */
  readonly mode: DatasetMode;
  /** Every row of a query, as an object. */
  all<Result = Row>(sql: string, ...parameters: unknown[]): Result[];
  /** The rows of a query, one at a time. */
  iterate<Result = Row>(sql: string, ...parameters: unknown[]): IterableIterator<Result>;
  /** The first row of a query, or undefined if there is none. */
  first<Result = Row>(sql: string, ...parameters: unknown[]): Result | undefined;
  /** The first column of the first row, or undefined if there is no row. */
  value<Result = unknown>(sql: string, ...parameters: unknown[]): Result | undefined;
  /** Every row of a query, as an array. */
  arrays<Result = unknown[]>(sql: string, ...parameters: unknown[]): Result[];
  /** The names and declared types of a query's columns, even if it has no rows. */
  columns(sql: string): Column[];
  /** Compiles a query once, so that it can be run many times. */
  prepare(sql: string): Statement;
  /** Lets go of the file. */
  close(): void;
}
