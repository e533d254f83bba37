import { foldKey } from '@litesets/clean';
import { type FieldKind, isMistyped, level } from './field.ts';

const SAME = level('same', 0.78, 0.05, 0);
const ALMOST = level('almost the same', 0.08, 0.005, 0);
const DIFFERENT = level('different', 0.14, 0.945, -3);

const holds = (long: string, short: string): boolean => short.length >= 4 && long.includes(short);

/** A town, a county or a country. Co. Clare is almost Clare. */
export const place: FieldKind = {
  topic: 'home',
  levels: [SAME, ALMOST, DIFFERENT],
  keyOf: foldKey,
  compare: (a, b) => (a === b ? SAME : holds(a, b) || holds(b, a) || isMistyped(a, b) ? ALMOST : DIFFERENT),
};
