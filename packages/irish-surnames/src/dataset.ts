import type { Lexicon } from '@litesets/names';
import {
  type Dataset,
  type DatasetInfo,
  type OpenOptions,
  openDatabase,
  openDataset as openFile,
  readInfoAndClose,
} from '@litesets/read';
import { sqliteLexicon } from './sqlite-lexicon.ts';

export const DATASET_NAME = 'irish-surnames';
export const NEWEST_FORMAT = 1;

function chosenPath(): string | undefined {
  try {
    return process.env.IRISH_SURNAMES_DATASET || undefined;
  } catch {
    // Deno without --allow-env.
    return undefined;
  }
}

/** The SQLite file in use: the carried one, or the one that IRISH_SURNAMES_DATASET names. */
export const datasetPath: string = process
  .getBuiltinModule('node:path')
  .resolve(chosenPath() ?? `${import.meta.dirname}/${DATASET_NAME}.sqlite`);

export const lexicon: Lexicon = sqliteLexicon(datasetPath, () =>
  openDatabase({ path: datasetPath, newestFormat: NEWEST_FORMAT }),
);

/** Read-only SQL over the dataset. Close it when done. */
export function openDataset(options: OpenOptions = {}): Dataset {
  return openFile({ ...options, path: options.path ?? datasetPath, newestFormat: NEWEST_FORMAT });
}

/** The dataset's version, format version, content hash and row counts. */
export function datasetInfo(): DatasetInfo {
  return readInfoAndClose(openDataset());
}
