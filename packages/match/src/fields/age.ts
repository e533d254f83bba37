import { type FieldKind, level } from './field.ts';

const SAME = level('same', 0.75, 0.02, 1.5);
const A_YEAR_APART = level('almost the same', 0.18, 0.04, -1);
const CLOSE = level('similar', 0.05, 0.07, -5);
const DIFFERENT = level('different', 0.02, 0.87, -14);

const OLDEST = 125;

/** An age in years. Rows are seldom written on one day, so it may have grown a little. */
export const age: FieldKind = {
  topic: 'person',
  levels: [SAME, A_YEAR_APART, CLOSE, DIFFERENT],
  keyOf(text) {
    const years = Math.floor(Number.parseFloat(text));
    return years >= 0 && years <= OLDEST ? String(years) : '';
  },
  compare(a, b) {
    const gap = Math.abs(Number(a) - Number(b));
    return gap === 0 ? SAME : gap === 1 ? A_YEAR_APART : gap <= 3 ? CLOSE : DIFFERENT;
  },
};
