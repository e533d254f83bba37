// The SQL half of a package that `litesets package` writes. It is built on its own, and never imported here.
import {
  carriedPath,
  type Dataset,
  type DatasetInfo,
  type OpenOptions,
  openCarried,
  openDataset as openFile,
  readInfoAndClose,
} from '@litesets/read';

export {
  type Column,
  type Dataset,
  DatasetError,
  type DatasetInfo,
  type OpenOptions,
  type Row,
  type Statement,
} from '@litesets/read';
export type { SearchableTable, Table } from './table-types.ts';

/** Written above the built code, for each dataset. */
declare const CARRIED: { packageName: string; file: string; formatVersion: number };

/** The SQLite file that this package carries. Any SQLite driver reads it. */
export const datasetPath: string = carriedPath(CARRIED.file);

/** Read-only SQL over the dataset. Close it when done. */
export function openDataset(options: OpenOptions = {}): Dataset {
  const path = options.path ?? datasetPath;
  const open = (): Dataset => openFile({ ...options, path, newestFormat: CARRIED.formatVersion });
  return options.path ? open() : openCarried(CARRIED.packageName, path, open);
}

/** The dataset's version, format version, content hash and row counts. */
export function datasetInfo(): DatasetInfo {
  return readInfoAndClose(openDataset());
}
