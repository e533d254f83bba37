import { type FieldKind, isWithinEdits, level } from './field.ts';

const SAME = level('same', 0.7, 0.0001, 4);
const SLIP = level('almost the same', 0.07, 0.0002, 1);
const SAME_USER = level('same part before the @ in', 0.03, 0.0005, 0);
const DIFFERENT = level('different', 0.2, 0.999, -3);

const userOf = (address: string): string => address.slice(0, address.indexOf('@'));
const withoutDigits = (address: string): string => address.replace(/\d/g, '');

export const email: FieldKind = {
  topic: 'contact',
  levels: [SAME, SLIP, SAME_USER, DIFFERENT],
  // Mail to ann+club@ reaches ann@.
  keyOf: (text) =>
    /[@.]/.test(text) ? text.toLowerCase().replace(/^.*<|^mailto:|>$|\s|\+[^@]*(?=@)/g, '') : '',
  compare(a, b) {
    if (a === b) return SAME;
    // Namesakes are given addresses that differ just in a number.
    if (isWithinEdits(a, b, 2)) return withoutDigits(a) === withoutDigits(b) ? DIFFERENT : SLIP;
    return a.includes('@') && b.startsWith(`${userOf(a)}@`) ? SAME_USER : DIFFERENT;
  },
};
