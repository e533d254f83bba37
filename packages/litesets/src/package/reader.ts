// The code of a package that `litesets package` writes. It is built on its own, and never imported here.
import { join } from 'node:path';
import {
  type Dataset,
  type DatasetInfo,
  type OpenOptions,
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

/** Written above the built code, for each dataset. */
declare const CARRIED: { file: string; formatVersion: number };

/** The SQLite file that this package carries. Any SQLite driver reads it. */
export const datasetPath: string = join(import.meta.dirname, CARRIED.file);

/** Read-only SQL over the dataset. Close it when done. */
export function openDataset(options: OpenOptions = {}): Dataset {
  return openFile({ ...options, path: options.path ?? datasetPath, newestFormat: CARRIED.formatVersion });
}

/** The dataset's version, format version, content hash and row counts. */
export function datasetInfo(): DatasetInfo {
  return readInfoAndClose(openDataset());
}
