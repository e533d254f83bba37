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

export interface TableSchema {
  description: string;
  columns: Record<string, ColumnSchema>;
  key: readonly string[];
  indexes?: readonly (readonly string[])[];
  /** False for a table that only a program reads: it gets no CSV twin. */
  csv?: boolean;
}

export interface DatasetSchema {
  name: string;
  title: string;
  licence: string;
  /** Becomes `user_version`. Raise it when an older reader would misread the file. */
  formatVersion: number;
  tables: Record<string, TableSchema>;
}

export type RowOf<Table extends TableSchema> = {
  -readonly [Name in keyof Table['columns']]:
    | ValueOfType[Table['columns'][Name]['type']]
    | (Table['columns'][Name]['nullable'] extends true ? null : never);
};

export type TableRows = Record<string, readonly Record<string, unknown>[]>;
