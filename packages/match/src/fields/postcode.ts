import { foldKey } from '@litesets/clean';
import { type FieldKind, isWithinEdits, level } from './field.ts';

const SAME = level('same', 0.72, 0.002, 1.5);
const SLIP = level('almost the same', 0.08, 0.01, 0);
const SAME_AREA = level('same area in', 0.05, 0.02, -2);
const DIFFERENT = level('different', 0.15, 0.97, -3);

/** British and Irish codes name the area first, and end in three or four characters for the street or the house. */
const areaOf = (code: string): string => code.slice(0, Math.max(3, code.length - 3));

export const postcode: FieldKind = {
  topic: 'home',
  levels: [SAME, SLIP, SAME_AREA, DIFFERENT],
  keyOf: (text) => foldKey(text.replace(/^(\d{5})-\d{4}$/, '$1')).replace(/^0+/, ''),
  compare(a, b) {
    if (a === b) return SAME;
    if (isWithinEdits(a, b, 1)) return SLIP;
    return areaOf(a) === areaOf(b) ? SAME_AREA : DIFFERENT;
  },
};
