import { readFileSync } from 'node:fs';
import { run } from '@litesets/commands';
import { DATASET_NAME, NEWEST_FORMAT } from './dataset.ts';
import * as library from './index.ts';

const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

await run({ ...library, version, datasetName: DATASET_NAME, newestFormat: NEWEST_FORMAT });
