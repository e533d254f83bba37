import { foldKey } from '@litesets/clean';
import { hasLowerCase, hasUpperCase, isInCapitals } from '../letters.ts';
import { hasTerm, type Knowledge } from '../lexicon/knowledge.ts';
import { ANY_GIVEN, fieldBits, roleBits } from '../roles.ts';
import { particleEnd } from './particles.ts';
import { isOf } from './titles.ts';
import { continuesLetters, hasShapeOfLetters, opensLetters } from './unlisted-letters.ts';
import { has, is, isName, isOnlyGiven, type Word, wordsBeforeComma } from './words.ts';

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

const NUMERALS = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'];

export const isGeneration = (word: Word | undefined): boolean =>
  has(word, GENERATION) || is(word, JUNIOR | SENIOR);

/** The generation in a parsed suffix, or `''`. Jnr and Junior both give JR, and 3rd gives III. */
export function generationOf(knowledge: Knowledge, suffix: string): string {
  for (const text of suffix.split(' ')) {
    const roles = knowledge.fieldWords.get(text);
    if (roles & (JUNIOR | SENIOR)) return roles & JUNIOR ? 'JR' : 'SR';
    const key = foldKey(text);
    if (hasTerm(knowledge, 'kinship-suffix', key)) return key;
    if (knowledge.vocabulary.get(key) & GENERATION || (key && NUMERALS.includes(key) && !/\../.test(text)))
      return NUMERALS[Number.parseInt(key, 10)] ?? key;
  }
  return '';
}

export const mayBeSuffix = (word: Word): boolean => has(word, LISTED) || hasShapeOfLetters(word);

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
    return (
      !words[0]?.commaAfter &&
      words.slice(0, 2).some((word) => has(word, ANY_GIVEN)) &&
      !has(before, ANY_GIVEN) &&
      !before?.isInitial
    );
  return before?.commaAfter === true || !(isOnlyGiven(before) || before?.isInitial || second.isSurname);
}

/** A word such as MA, DO or V, which may also be a surname or an initial. */
function opensDoubtful(previous: Word, word: Word): boolean {
  if (
    has(previous, PARTICLE) ||
    previous.isInitial ||
    (has(word, EAST_ASIAN) && hasLowerCase(word.text) && hasUpperCase(word.text) && !word.isIrregular)
  )
    return false;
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

function opensSuffixes(words: readonly Word[], start: number, index: number, comma: number): boolean {
  const [previous, word] = [words[index - 1] as Word, words[index] as Word];
  // In "Reid, Tom V" the last letter is an initial.
  if (word.isInitial && word.text.length < 7 && !previous.commaAfter && comma > 0 && comma < index)
    return false;
  // In "Reid, JR" those are initials, and Ii can be a surname.
  if (has(word, GENERATION))
    return (
      index - start > 1 ||
      /^.[a-z]*r\.?$|^[^,]{4}/.test(word.text) ||
      (!previous.commaAfter &&
        (isInCapitals(word.text) || (has(previous, ANY_GIVEN) && !hasUpperCase(previous.text + word.text))))
    );
  if (isSurnameAlone(words, start, index))
    return has(word, CREDENTIAL) && word.text.length > 2 && !word.isInitial && !isName(word);
  // MEng and MArch are degrees, and Meng and MARCH surnames.
  if (has(word, CREDENTIAL))
    return (
      !isName(word) ||
      word.hasPunctuation ||
      word.text.length < 4 ||
      /^[A-Z]{2}[a-z]|[a-z][A-Z]/.test(word.text) ||
      (previous.commaAfter && !has(word, ANY_GIVEN))
    );
  return has(word, SUFFIX_OR_NAME) ? opensDoubtful(previous, word) : opensLetters(words, start, index);
}

/** Short capitals after a listed credential are more letters, even where they spell a name: OBE RAF. */
const followsCredential = (previous: Word, { text }: Word): boolean =>
  has(previous, CREDENTIAL) && !isName(previous) && !previous.isInitial && /^[A-Z]{2,4}$/.test(text);

/** How many words at the end are generations or credentials. The name begins at `words[start]`. */
export function countSuffixes(knowledge: Knowledge, words: readonly Word[], start: number): number {
  const comma = wordsBeforeComma(words);
  let first = words.length;
  for (let index = words.length - 1; index > start; index--) {
    const word = words[index] as Word;
    const isPair =
      index - start > 2 &&
      (isSpacedCredential(knowledge, words, index - 1) || (isOf(words[index - 1]) && isGeneration(word)));
    if (isPair) first = --index;
    else if (index - start > 2 && !mayBeSuffix(word) && followsCredential(words[index - 1] as Word, word))
      continue;
    else if (!mayBeSuffix(word)) break;
    else if (opensSuffixes(words, start, index, comma)) first = index;
    else if (index - start < 3 || !(has(word, LISTED) || continuesLetters(words, start, index))) break;
  }
  return words.length - first;
}
