export { ANNOTATIONS, annotate, describer } from './annotate.ts';
export { type ColumnOptions, type NameColumns, PART_LABELS } from './columns/parts.ts';
export type * from './job.ts';
export * from './jobs/index.ts';
export * from './list.ts';
export { type Person, personReader } from './people.ts';
