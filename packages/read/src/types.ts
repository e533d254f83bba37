export type Row = Record<string, unknown>;

export type DatasetMode = 'handle' | 'memory' | 'per-query';

export interface OpenOptions {
  /** `handle` (default) keeps the file open, `memory` works on a copy, `per-query` opens and closes it each time. */
  mode?: DatasetMode;
  path?: string;
  /** Paths of SQLite extensions to load. */
  extensions?: readonly string[];
}

export interface Column {
  name: string;
  /** As declared (`TEXT`, `INTEGER`, `REAL`, `BLOB`, `BOOLEAN`, `JSON`), or null for an expression. */
  type: string | null;
}

/** Parameters are values for `?` and `?2`, one array of those, or one object for `:name`. */
export interface Statement {
  all<Result = Row>(...parameters: unknown[]): Result[];
  iterate<Result = Row>(...parameters: unknown[]): IterableIterator<Result>;
  first<Result = Row>(...parameters: unknown[]): Result | undefined;
  /** The first column of the first row. */
  value<Result = unknown>(...parameters: unknown[]): Result | undefined;
  /** Every row as an array. */
  arrays<Result = unknown[]>(...parameters: unknown[]): Result[];
  columns(): Column[];
}

export interface Dataset {
  readonly path: string;
  readonly mode: DatasetMode;
  all<Result = Row>(sql: string, ...parameters: unknown[]): Result[];
  iterate<Result = Row>(sql: string, ...parameters: unknown[]): IterableIterator<Result>;
  first<Result = Row>(sql: string, ...parameters: unknown[]): Result | undefined;
  value<Result = unknown>(sql: string, ...parameters: unknown[]): Result | undefined;
  arrays<Result = unknown[]>(sql: string, ...parameters: unknown[]): Result[];
  columns(sql: string): Column[];
  prepare(sql: string): Statement;
  close(): void;
}
