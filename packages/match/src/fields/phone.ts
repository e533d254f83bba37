import { type FieldKind, isWithinEdits, level } from './field.ts';

const SAME = level('same', 0.7, 0.0001, 2.5);
const SHORTER = level('same but for the area code in', 0.03, 0.0001, 2);
const SLIP = level('one digit wrong in', 0.04, 0.0005, 0);
const DIFFERENT = level('different', 0.23, 0.999, -3);

/** No country's calling code opens another's, so the first digits give its length. */
const CALLING_CODE = /^(?:[17]|2[07]|3[0-469]|4[013-9]|5[1-8]|6[0-6]|8[1246]|9[0-58]|\d{3})/;
const [SHORTEST, LONGEST_NATIONAL] = [5, 10];

/** The national number without its leading 0, which a spreadsheet drops too: +353 87 555 0101 is 087 555 0101. */
function nationalNumber(text: string): string {
  const number = text.replace(/(?<=\d)\s*(?:x|ext|#).*$|\.0$/i, '').replace(/[^\d+]/g, '');
  const isInternational =
    /^(?:\+|00)/.test(number) || (number[0] !== '0' && number.length > LONGEST_NATIONAL);
  const digits = number.replace(/^(?:\+|00)+/, '');
  const national = (isInternational ? digits.replace(CALLING_CODE, '') : digits).replace(/^0+/, '');
  return national.length < SHORTEST || /^(\d)\1+$/.test(national) ? '' : national;
}

export const phone: FieldKind = {
  topic: 'contact',
  levels: [SAME, SHORTER, SLIP, DIFFERENT],
  keyOf: nationalNumber,
  compare(a, b) {
    if (a === b) return SAME;
    if (a.endsWith(b) || b.endsWith(a)) return SHORTER;
    return isWithinEdits(a, b, 1) ? SLIP : DIFFERENT;
  },
};
