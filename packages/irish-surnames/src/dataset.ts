import type { Lexicon, Section } from '@litesets/names';
import {
  carriedPath,
  type Dataset,
  DatasetError,
  type DatasetInfo,
  type OpenOptions,
  openCarried,
  openDatabase,
  openDataset as openFile,
  readInfoAndClose,
} from '@litesets/read';
import loadSections from './load-sections.cjs';
import { sqliteLexicon } from './sqlite-lexicon.ts';

export const DATASET_NAME = 'irish-surnames';
export const NEWEST_FORMAT = 1;

function readChosenPath(): string | undefined {
  try {
    const path = process.env.IRISH_SURNAMES_DATASET;
    return path ? process.getBuiltinModule('node:path').resolve(path) : undefined;
  } catch {
    // Deno without --allow-env, or a runtime that has no files.
    return undefined;
  }
}

const chosenPath = readChosenPath();

/** The SQLite file in use: the carried one, or the one that IRISH_SURNAMES_DATASET names. */
export const datasetPath: string = chosenPath ?? carriedPath(`${DATASET_NAME}.sqlite`);

const isOutOfReach = (error: unknown): boolean =>
  error instanceof DatasetError && ['DATASET_MISSING', 'DATASET_NO_DRIVER'].includes(error.code);

const file = sqliteLexicon(datasetPath, () =>
  openDatabase({ path: datasetPath, newestFormat: NEWEST_FORMAT }),
);
let portableCopy: Record<Section, string> | undefined;

/** Reads the SQLite file, or the portable copy of the same data where the file or a driver is out of reach. */
export const lexicon: Lexicon = {
  section(name: Section, key?: string): string {
    if (!portableCopy) {
      try {
        return file.section(name, key);
      } catch (error) {
        // A file that the user chose may hold other data than the copy.
        if (chosenPath || !isOutOfReach(error)) throw error;
        portableCopy = loadSections();
      }
    }
    return portableCopy[name];
  },
};

/** Read-only SQL over the dataset. Close it when done. */
export function openDataset(options: OpenOptions = {}): Dataset {
  const path = options.path ?? datasetPath;
  const open = (): Dataset => openFile({ ...options, path, newestFormat: NEWEST_FORMAT });
  return options.path || chosenPath ? open() : openCarried(DATASET_NAME, path, open);
}

/** The dataset's version, format version, content hash and row counts. */
export function datasetInfo(): DatasetInfo {
  return readInfoAndClose(openDataset());
}
