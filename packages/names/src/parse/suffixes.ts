import { foldKey } from '@litesets/clean';
import { hasLowerCase, hasUpperCase, isInCapitals } from '../letters.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { ANY_GIVEN, fieldBits, roleBits } from '../roles.ts';
import { particleEnd } from './particles.ts';
import { isOf } from './titles.ts';
import {
  has,
  is,
  isName,
  isOnlyGiven,
  isOnlySurname,
  isWholeName,
  type Word,
  wordsBeforeComma,
} from './words.ts';

const GENERATION = roleBits('generation');
const CREDENTIAL = roleBits('credential');
const SUFFIX_OR_NAME = roleBits('suffix-or-name');
const LISTED = GENERATION | CREDENTIAL | SUFFIX_OR_NAME;
const PARTICLE = roleBits('particle');
const WESTERN_SURNAME = roleBits('surname', 'iberian-surname');
const IBERIAN_SURNAME = roleBits('iberian-surname');
const EAST_ASIAN = roleBits('east-asian-surname');
const JUNIOR = fieldBits('junior');
const SENIOR = fieldBits('senior');
const LEGAL_FORM = fieldBits('legal-form');

/** FRCVS, F.R.C.V.S., AMIStructE, B.Agr.Sc. or PA-C, but not McKAY or DeLuca. */
const LETTERS =
  /^(?:[A-Z]{2,8}(?:-[A-Z]{1,3})?\.?|(?:[A-Z][a-z]{0,4}\.){2,7}[A-Z]?[a-z]{0,4}|[A-Z]\.[A-Z][a-z]{1,4}|[A-Z]{2,5}[a-z]{1,6}(?:[A-Z][a-z]{0,3}){0,2}\.?|[A-Z][a-z]{1,4}[A-Z][a-z]?\.?)$/;
const UNPRONOUNCEABLE = /^[^AEIOUY]+$|^(?:F[CHMNPST]|[FLM]R[CS])/;
const NUMERALS = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'];

export const isGeneration = (word: Word | undefined): boolean =>
  has(word, GENERATION) || is(word, JUNIOR | SENIOR);

/** The generation in a parsed suffix, or `''`. Jnr and Junior both give JR, and 3rd gives III. */
export function generationOf(knowledge: Knowledge, suffix: string): string {
  for (const text of suffix.split(' ')) {
    const roles = knowledge.fieldWords.get(text);
    if (roles & (JUNIOR | SENIOR)) return roles & JUNIOR ? 'JR' : 'SR';
    const key = foldKey(text);
    if (knowledge.vocabulary.get(key) & GENERATION || (key && NUMERALS.includes(key) && !/\../.test(text)))
      return NUMERALS[Number.parseInt(key, 10)] ?? key;
  }
  return '';
}

/** No list holds every set of letters, so those that are no name count by their shape. */
const isUnlisted = (word: Word): boolean =>
  word.isIrregular && LETTERS.test(word.text) && !is(word, LEGAL_FORM) && !isName(word);

export const mayBeSuffix = (word: Word): boolean => has(word, LISTED) || isUnlisted(word);

/** "Ph. D." and "O Carm" are one credential in two words. */
function isSpacedCredential(knowledge: Knowledge, words: readonly Word[], index: number): boolean {
  const [before, first, second] = [words[index - 1], words[index] as Word, words[index + 1] as Word];
  if (
    first.commaAfter ||
    !(first.isInitial || second.isInitial || first.text.endsWith('.') || has(first, CREDENTIAL))
  )
    return false;
  if (!(knowledge.vocabulary.get(first.text + second.text) & (CREDENTIAL | SUFFIX_OR_NAME))) return false;
  if (has(first, CREDENTIAL)) return true;
  if (first.isInitial && second.isInitial)
    return isWholeName(words, 0, index) && !has(before, ANY_GIVEN) && !before?.isInitial;
  return before?.commaAfter === true || !(isOnlyGiven(before) || before?.isInitial || second.isSurname);
}

/** Nuala Breen FRCVS has letters after her name, and Nuala Mary ZEDLOCK a surname in capitals. */
function opensUnlisted(words: readonly Word[], start: number, index: number): boolean {
  const [first, previous, word] = [words[start] as Word, words[index - 1] as Word, words[index] as Word];
  const length = foldKey(word.text).length;
  if (previous.isInitial || has(previous, PARTICLE)) return false;
  const hasGiven = has(first, ANY_GIVEN) || first.isInitial || words[start]?.commaAfter === true;
  // Two or three capitals after a double surname, or after "Reid, Tom", are initials.
  if (length < 4 && (!hasGiven || (first.commaAfter && !previous.commaAfter))) return false;
  if (word.hasPunctuation && !word.text.includes('-'))
    return previous.commaAfter || !has(previous, ANY_GIVEN) || length > 3;
  if (UNPRONOUNCEABLE.test(word.text))
    return hasLowerCase(first.text) || previous.commaAfter || isOnlySurname(previous);
  if (!hasLowerCase(previous.text))
    return previous.commaAfter && length < 6 && isWholeName(words, start, index);
  if (previous.commaAfter) return true;
  return (
    hasGiven &&
    isOnlySurname(previous) &&
    !has(previous, EAST_ASIAN) &&
    (length < 6 || hasLowerCase(word.text))
  );
}

/** A word such as MA, DO or V, which may also be a surname or an initial. */
function opensDoubtful(previous: Word, word: Word): boolean {
  if (has(previous, PARTICLE) || previous.isInitial) return false;
  // In Portuguese, Júnior is a part of the surname.
  if (is(word, JUNIOR | SENIOR) && !isOnlyGiven(previous) && !has(previous, IBERIAN_SURNAME)) return true;
  const followsSurname = has(previous, WESTERN_SURNAME) && !has(previous, ANY_GIVEN | EAST_ASIAN);
  if (previous.commaAfter) return !has(word, ANY_GIVEN) || followsSurname;
  return (
    followsSurname || (isInCapitals(word.text) && hasLowerCase(previous.text) && !has(previous, ANY_GIVEN))
  );
}

/** Whether `words[start..index)` are too few to be a whole name: Reid, or de la Rosa. */
function isSurnameAlone(words: readonly Word[], start: number, index: number): boolean {
  const first = words[start] as Word;
  if (index - start < 2) return true;
  return (
    has(first, PARTICLE) &&
    !first.isInitial &&
    particleEnd(words, start, index) === index - 1 &&
    (index - start > 2 || !hasUpperCase(first.text) || !isName(first)) &&
    !first.commaAfter
  );
}

function opensSuffixes(words: readonly Word[], start: number, index: number): boolean {
  const [previous, word] = [words[index - 1] as Word, words[index] as Word];
  // In "Reid, Tom V" the last letter is an initial.
  if (
    word.isInitial &&
    word.text.length < 7 &&
    !previous.commaAfter &&
    wordsBeforeComma(words.slice(0, index + 1)) > 0
  )
    return false;
  // In "Reid, JR" those are initials, and Ii can be a surname.
  if (has(word, GENERATION))
    return (
      index - start > 1 ||
      /^.[a-z]*r\.?$|^[^,]{4}/.test(word.text) ||
      (!previous.commaAfter && isInCapitals(word.text))
    );
  if (isSurnameAlone(words, start, index))
    return has(word, CREDENTIAL) && word.text.length > 2 && !word.isInitial && !isName(word);
  if (has(word, CREDENTIAL)) return true;
  return has(word, SUFFIX_OR_NAME) ? opensDoubtful(previous, word) : opensUnlisted(words, start, index);
}

/** After other letters the shape is enough, unless the whole name is in capitals and so shows no shape. */
function continuesSuffixes(words: readonly Word[], start: number, index: number): boolean {
  const [previous, word] = [words[index - 1] as Word, words[index] as Word];
  if (index - start < 3) return false;
  if (has(word, LISTED) || previous.commaAfter) return true;
  return (
    previous.text.length > 1 &&
    (hasLowerCase(words[start]?.text ?? '') || word.text.length < 5 || UNPRONOUNCEABLE.test(word.text))
  );
}

/** How many words at the end are generations or credentials. The name begins at `words[start]`. */
export function countSuffixes(knowledge: Knowledge, words: readonly Word[], start: number): number {
  let first = words.length;
  for (let index = words.length - 1; index > start; index--) {
    const word = words[index] as Word;
    const isPair =
      index - start > 2 &&
      (isSpacedCredential(knowledge, words, index - 1) || (isOf(words[index - 1]) && isGeneration(word)));
    if (isPair) first = --index;
    else if (!mayBeSuffix(word)) break;
    else if (opensSuffixes(words, start, index)) first = index;
    else if (!continuesSuffixes(words, start, index)) break;
  }
  return words.length - first;
}
