export type { BlockingKeys } from './blocking.ts';
export { createNames, type Names } from './library.ts';
export type { Given, Surname } from './names/analysis.ts';
export { LEAST_SCORE } from './names/levels.ts';
export { compareMarks, type Marks } from './names/marks.ts';
export type { Matcher } from './names/matcher.ts';
export { type PlainReading, READING_KINDS, type ReadingKind, type ReadName } from './names/reading-kinds.ts';
export { DIFFERENT, OUTCOMES, SAME, type Step, scoreOf } from './names/steps.ts';
export {
  asMatch,
  bestOfReadings,
  type NameOf,
  type PartComparer,
  type ReadingOf,
} from './names/whole-names.ts';
export { withOwnWords } from './own-words.ts';
export { KEY_VERSION } from './search/stored-keys.ts';
export type * from './types.ts';
