/**
 * What a pipeline imports to declare its sources, rules and tables.
 * @module litesets
 */
export { foldKey, repairText } from '@litesets/clean';
export { type Correction, reject, type Verdict } from '@litesets/clean/ledger';
export type { ColumnSchema, Gate, RowOf, TableSchema, ViewSchema } from '@litesets/emit';
export { type CellOptions, type Cells, cellsOf, counter } from './cells.ts';
export * from './extractors.ts';
export {
  definePipeline,
  defineSource,
  type Normalizer,
  type Pipeline,
  type Sift,
  type Source,
} from './pipeline.ts';
