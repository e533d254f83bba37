import { foldKey } from '@litesets/clean';
import { type FieldKind, isWithinEdits, level } from './field.ts';

const keyOf = (text: string): string => foldKey(text).replace(/^0+/, '');

const SAME = level('same', 0.6, 0.001, 4);
const DIFFERENT = level('different', 0.4, 0.999, 0);

/** A number that a list gives out. Someone who is entered twice often gets two, and a family may share one. */
export const identifier: FieldKind = {
  topic: 'contact',
  levels: [SAME, DIFFERENT],
  keyOf,
  compare: (a, b) => (a === b ? SAME : DIFFERENT),
};

const SAME_NUMBER = level('same', 0.9, 0.00001, 12);
const SLIP = level('one digit wrong in', 0.07, 0.0005, 1);
const OTHER_NUMBER = level('different', 0.03, 0.999, -10);

/** A number that a state gives to one person for life, such as a social security number. */
export const personalNumber: FieldKind = {
  topic: 'person',
  levels: [SAME_NUMBER, SLIP, OTHER_NUMBER],
  keyOf,
  compare: (a, b) => (a === b ? SAME_NUMBER : isWithinEdits(a, b, 1) ? SLIP : OTHER_NUMBER),
};
