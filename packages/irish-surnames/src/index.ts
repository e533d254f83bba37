/**
 * Functions for people's names, and the SQLite dataset behind them.
 * @module irish-surnames
 */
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
