export type { Given, Surname } from './analysis.ts';
export type { BlockingKeys } from './blocking.ts';
export { KEY_VERSION } from './keys.ts';
export { compareMarks, type Marks } from './marks.ts';
export type { Matcher } from './matcher.ts';
export { type PlainReading, READING_KINDS, type ReadingKind, type ReadName } from './reading-kinds.ts';
export { DIFFERENT, LEAST_SCORE, OUTCOMES, SAME, type Step, scoreOf } from './steps.ts';
export { asMatch, bestOfReadings, type NameOf, type PartComparer, type ReadingOf } from './whole-names.ts';
