export { dupes } from './dupes.ts';
export { search } from './search.ts';
export { sort } from './sort.ts';
