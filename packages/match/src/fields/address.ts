import { foldKey } from '@litesets/clean';
import { type FieldKind, isMistyped, level } from './field.ts';

const SAME = level('same', 0.55, 0.0002, 2);
const ALMOST = level('almost the same', 0.22, 0.0003, 2);
const SAME_STREET = level('another house number in', 0.04, 0.002, -2);
const PARTLY = level('partly the same', 0.06, 0.01, -2);
const DIFFERENT = level('different', 0.13, 0.987, -3);

const MOST_WORDS = 24;

const isNumber = (word: string): boolean => word.charAt(0) <= '9';

/** St for Street, and Rd for Road. */
const isShortFor = (short: string, long: string): boolean =>
  short.length > 1 &&
  short.length < long.length &&
  (long.startsWith(short) || (short.length <= 4 && short[0] === long[0] && short.at(-1) === long.at(-1)));

/** The share of the letters in `words` that the other address has too, in any order and however it is spaced. */
function shareFound(words: string[], others: string[]): number {
  const joined = others.join('');
  let [found, total] = [0, 0];
  for (const word of words) {
    total += word.length;
    const isFound =
      (word.length > 2 && joined.includes(word)) ||
      others.some(
        (other) =>
          other === word || isShortFor(word, other) || isShortFor(other, word) || isMistyped(word, other),
      );
    if (isFound) found += word.length;
  }
  return total === 0 ? 0 : found / total;
}

function partsOf(key: string): { numbers: string[]; words: string[] } {
  const all = key.split(' ');
  return { numbers: all.filter(isNumber), words: all.filter((word) => !isNumber(word)) };
}

/** A street address, with all of its lines. One of two may leave a line out. */
export const address: FieldKind = {
  topic: 'home',
  levels: [SAME, ALMOST, SAME_STREET, PARTLY, DIFFERENT],
  keyOf: (text) =>
    text
      .split(/[\s,;/]+/, MOST_WORDS)
      .map(foldKey)
      .filter(Boolean)
      .join(' '),
  compare(a, b) {
    if (a === b) return SAME;
    const [one, other] = [partsOf(a), partsOf(b)];
    if (one.words.length === 0 || other.words.length === 0) return undefined;
    const share = Math.max(shareFound(one.words, other.words), shareFound(other.words, one.words));
    if (share < 0.75) return share > 0.6 ? PARTLY : DIFFERENT;
    const isSameHouse =
      one.numbers.every((number) => other.numbers.includes(number)) ||
      other.numbers.every((number) => one.numbers.includes(number));
    return isSameHouse ? ALMOST : SAME_STREET;
  },
};
