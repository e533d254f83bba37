export type {
  Column,
  Dataset,
  DatasetErrorCode,
  DatasetInfo,
  DatasetMode,
  OpenOptions,
  Row,
  Statement,
} from '@litesets/read';
export { datasetInfo, datasetPath, openDataset } from './dataset.ts';
export * from './name-functions.ts';
