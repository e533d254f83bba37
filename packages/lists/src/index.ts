export { type ColumnOptions, type NameColumns, PART_LABELS } from './columns/parts.ts';
export * from './faults.ts';
export type * from './job.ts';
export * from './jobs/index.ts';
export * from './list.ts';
export { rowTidier } from './tidy-row.ts';
