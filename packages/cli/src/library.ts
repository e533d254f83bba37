import type { Names } from '@litesets/match';
import type { Dataset } from '@litesets/read';

/** What the command needs from the package that ships it. */
export interface Library extends Names {
  /** The URL of the module that calls `run`, which a worker thread loads again. */
  entry: string;
  version: string;
  datasetName: string;
  datasetPath: string;
  newestFormat: number;
  openDataset(): Dataset;
}
