export { annotate } from './annotate.ts';
export { DATE_ORDERS } from './dates.ts';
export { dupes } from './dupes.ts';
export { type LinkOptions, link } from './link.ts';
export { unpackRows } from './packed-row.ts';
export type { MatchOptions } from './register.ts';
export { search } from './search.ts';
export { sort } from './sort.ts';
export { type Done, type Task, taskRunner } from './tasks.ts';
