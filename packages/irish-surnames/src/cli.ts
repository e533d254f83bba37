import { readFileSync } from 'node:fs';
import { run } from '@litesets/cli';
import { createNames } from '@litesets/match';
import { DATASET_NAME, datasetPath, lexicon, NEWEST_FORMAT, openDataset } from './dataset.ts';

const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

await run({
  ...createNames(lexicon),
  openDataset,
  datasetPath,
  entry: import.meta.url,
  version,
  datasetName: DATASET_NAME,
  newestFormat: NEWEST_FORMAT,
});
