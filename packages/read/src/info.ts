import { damaged } from './errors.ts';
import type { Dataset } from './types.ts';

/** Facts about the file, as keys and values. The content hash leaves it out. */
export const INFO_TABLE = 'dataset_info';
/** STRICT tables have no BOOLEAN or JSON type, so the declared types stand here. */
export const COLUMNS_TABLE = 'dataset_columns';

/** What a dataset's file says about itself. */
export interface DatasetInfo {
  /** The name of the dataset. */
  name: string;
  /** Counts releases of the data. */
  version: number;
  /** Counts changes of the schema that older readers cannot follow. */
  formatVersion: number;
  /** A hash of the schema and the rows, which does not depend on the version of SQLite. */
  contentHash: string;
  /** The path of the file. */
  path: string;
  /** Rows in each table. */
  tables: Record<string, number>;
}

export const quoteName = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** The tables that hold rows of their own: no view, and nothing of a search index. */
export function tableNames(dataset: Dataset): string[] {
  return dataset
    .arrays<[string]>(
      "SELECT name FROM pragma_table_list WHERE type = 'table' AND name NOT GLOB 'sqlite_*' ORDER BY name",
    )
    .flat();
}

export function readInfo(dataset: Dataset): DatasetInfo {
  const tables = tableNames(dataset);
  if (!tables.includes(INFO_TABLE)) throw damaged(dataset.path, `it has no ${INFO_TABLE} table`);
  const info = Object.fromEntries(dataset.arrays<[string, string]>(`SELECT key, value FROM ${INFO_TABLE}`));
  return {
    name: info.name ?? '',
    version: Number(info.version),
    formatVersion: Number(dataset.value('PRAGMA user_version')),
    contentHash: info.content_hash ?? '',
    path: dataset.path,
    tables: Object.fromEntries(
      tables
        .filter((table) => table !== INFO_TABLE && table !== COLUMNS_TABLE)
        .map((table) => [table, Number(dataset.value(`SELECT count(*) FROM ${quoteName(table)}`))]),
    ),
  };
}

/** For a dataset that was opened only to ask. */
export function readInfoAndClose(dataset: Dataset): DatasetInfo {
  try {
    return readInfo(dataset);
  } finally {
    dataset.close();
  }
}
