export { carriedPath, openCarried } from './carried.ts';
export { openDataset } from './dataset.ts';
export { type Database, openNative } from './driver.ts';
export { DatasetError, type DatasetErrorCode, explainDamage } from './errors.ts';
export {
  COLUMNS_TABLE,
  type DatasetInfo,
  INFO_TABLE,
  quoteName,
  readInfo,
  readInfoAndClose,
  tableNames,
} from './info.ts';
export { openDatabase } from './open.ts';
export { checkSql } from './sql-text.ts';
export type { Column, Dataset, DatasetMode, OpenOptions, Row, Statement } from './types.ts';
