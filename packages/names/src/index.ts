export { MAX_NAME_LENGTH } from './input.ts';
export { splitForenames } from './letters.ts';
export { type Lexicon, SECTIONS, type Section } from './lexicon/lexicon.ts';
export { bindNames, type SingleNames } from './names.ts';
export { inByteOrder } from './sort.ts';
export type * from './types.ts';
