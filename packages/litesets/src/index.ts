export { type Correction, reject, type Verdict } from '@litesets/clean/ledger';
export type { RowOf, TableSchema } from '@litesets/emit';
export * from './extractors.ts';
export {
  definePipeline,
  defineSource,
  type Normalizer,
  type Pipeline,
  type Sift,
  type Source,
} from './pipeline.ts';
