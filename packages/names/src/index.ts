export { MAX_NAME_LENGTH } from './input.ts';
export { splitForenames } from './letters.ts';
export { type Lexicon, SECTIONS, type Section } from './lexicon/lexicon.ts';
export { createNames, type Names } from './names.ts';
export * from './search/index.ts';
export { inByteOrder } from './sort.ts';
export type * from './types.ts';
