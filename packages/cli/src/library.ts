import type { Names } from '@litesets/names';
import type { Dataset } from '@litesets/read';

/** What the command needs from the package that ships it. */
export interface Library extends Names {
  version: string;
  datasetName: string;
  datasetPath: string;
  newestFormat: number;
  openDataset(): Dataset;
}
