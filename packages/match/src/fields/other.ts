import { foldKey } from '@litesets/clean';
import { type FieldKind, level } from './field.ts';

const SAME = level('same', 0.55, 0.2, 0);
const DIFFERENT = level('different', 0.45, 0.8, 0);

/** A column of unknown meaning. It may describe the row and not the person, so it says little until the list shows more. */
export const other: FieldKind = {
  topic: 'other',
  levels: [SAME, DIFFERENT],
  keyOf: foldKey,
  compare: (a, b) => (a === b ? SAME : DIFFERENT),
};
