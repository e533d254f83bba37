// No list holds every set of letters after a name, so those that are no name count by their shape and place.
import { foldKey } from '@litesets/clean';
import { hasLowerCase } from '../letters.ts';
import { ANY_GIVEN, fieldBits, roleBits } from '../roles.ts';
import { has, is, isName, isOnlyGiven, isOnlySurname, isWholeName, type Word } from './words.ts';

const PARTICLE = roleBits('particle');
const EAST_ASIAN = roleBits('east-asian-surname');
const LEGAL_FORM = fieldBits('legal-form');

/** FRCVS or PA-C. */
const CAPITALS = /^[A-Z]{2,8}(?:-[A-Z]{1,3})?\.?$/;
/** F.R.C.V.S., B.Agr.Sc. or B.Tech. */
const DOTTED = /^(?:(?:[A-Z][a-z]{0,4}\.){2,7}[A-Z]?[a-z]{0,4}|[A-Z]\.[A-Z][a-z]{1,4})$/;
/** AMIStructE or DipM, but not McKAY or DeLuca. */
const MIXED = /^(?:[A-Z]{2,5}[a-z]{1,6}(?:[A-Z][a-z]{0,3}){0,2}|[A-Z][a-z]{1,4}[A-Z][a-z]?)\.?$/;
const ANY_SHAPE = new RegExp([CAPITALS, DOTTED, MIXED].map(({ source }) => source).join('|'));
const UNPRONOUNCEABLE = /^[^AEIOUY]+$|^(?:F[CHMNPST]|[FLM]R[CS])/;
/** A vowel and a consonant at most, or one of the clusters that end many surnames. */
const ENDS_LIKE_A_WORD = /(?:[AEIOUY].?|[LMNRW].|[CGKPST]H|CK|(.)\1|[^C]S|[CFHPS]T|[CST]Z)$/;
/** Consonants and vowels in turn, as in a name and hardly in an abbreviation. */
const TWO_SYLLABLES = /^(?:[^AEIOU][AEIOU]){2}[^AEIOU]$/;

export const hasShapeOfLetters = (word: Word): boolean =>
  word.isIrregular && ANY_SHAPE.test(word.text) && !isName(word) && !is(word, LEGAL_FORM);

/** Nuala Breen FRCVS has letters after her name, and Nuala Mary ZEDLOCK a surname in capitals. */
export function opensLetters(words: readonly Word[], start: number, index: number): boolean {
  const [first, previous, { text }] = [words[start] as Word, words[index - 1] as Word, words[index] as Word];
  const { length } = foldKey(text);
  if (previous.isInitial || has(previous, PARTICLE)) return false;
  const hasGiven = has(first, ANY_GIVEN) || first.isInitial || first.commaAfter;
  // Two or three capitals after a double surname, or after "Reid, Tom", are initials.
  if (length < 4 && (!hasGiven || (first.commaAfter && !previous.commaAfter))) return false;
  if (DOTTED.test(text)) return previous.commaAfter || !has(previous, ANY_GIVEN) || length > 3;
  if (UNPRONOUNCEABLE.test(text))
    return hasLowerCase(first.text) || previous.commaAfter || isOnlySurname(previous);
  if (!hasLowerCase(previous.text))
    return previous.commaAfter && length < 6 && isWholeName(words, start, index);
  if (previous.commaAfter) return true;
  if (isOnlyGiven(previous)) return false;
  if (MIXED.test(text)) return /^[A-Z]{3}|[A-Z].?$/.test(text) || isOnlySurname(previous);
  if (!ENDS_LIKE_A_WORD.test(text) || (length < 4 && previous.isSurname && !has(previous, EAST_ASIAN)))
    return true;
  return (
    hasGiven &&
    isOnlySurname(previous) &&
    !has(previous, EAST_ASIAN) &&
    length < 6 &&
    !TWO_SYLLABLES.test(text)
  );
}

/** After other letters the shape is enough, unless the whole name is in capitals and so shows no shape. */
export function continuesLetters(words: readonly Word[], start: number, index: number): boolean {
  const [first, previous, { text }] = [words[start] as Word, words[index - 1] as Word, words[index] as Word];
  if (previous.commaAfter) return true;
  return (
    previous.text.length > 1 && (hasLowerCase(first.text) || text.length < 5 || UNPRONOUNCEABLE.test(text))
  );
}
