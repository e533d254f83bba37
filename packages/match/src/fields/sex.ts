import { foldKey } from '@litesets/clean';
import { type FieldKind, level } from './field.ts';

const SAME = level('same', 0.98, 0.5, 0);
const DIFFERENT = level('different', 0.02, 0.5, -8);

/** `male`, `female`, or a code of the list's own, which says nothing against those two. */
export const sex: FieldKind = {
  topic: 'person',
  levels: [SAME, DIFFERENT],
  keyOf: foldKey,
  compare: (a, b) => (a === b ? SAME : a.endsWith('MALE') === b.endsWith('MALE') ? DIFFERENT : undefined),
};
