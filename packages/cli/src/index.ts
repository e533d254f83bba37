export type { Library } from './library.ts';
export { run } from './program.ts';
