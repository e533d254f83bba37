export { type Correction, reject, type Verdict } from '@litesets/clean/ledger';
export type { RowOf, TableSchema } from '@litesets/emit';
export { csvRows, htmlList, htmlTable, jsonList, wordList, xmlList, xmlRecords } from '@litesets/scrape';
export {
  definePipeline,
  defineSource,
  type Normalizer,
  type Pipeline,
  type Sift,
  type Source,
} from './pipeline.ts';
