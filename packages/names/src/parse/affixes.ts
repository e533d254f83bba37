import { hasLowerCase, isInCapitals, isRunOfInitials } from '../letters.ts';
import { ANY_GIVEN, ANY_SURNAME, roleBits } from '../roles.ts';
import { has, type Word, wordsBeforeComma } from './words.ts';

const TITLE = roleBits('title');
const TITLE_OR_NAME = roleBits('title-or-name');
const TITLE_LINK = roleBits('title-link');
const GENERATION = roleBits('generation');
const CREDENTIAL = roleBits('credential');
const SUFFIX_OR_NAME = roleBits('suffix-or-name');
const PARTICLE = roleBits('particle');
const WESTERN_SURNAME = roleBits('surname', 'iberian-surname');
const EAST_ASIAN = roleBits('east-asian-surname');

function isTitle(word: Word, following: number): boolean {
  if (word.roles === 0 || word.commaAfter || following === 0) return false;
  // Major Tom Reid has a title; Prince Reid may be called Prince, but few are called Lady.
  if (has(word, TITLE_OR_NAME)) return following > 1 || word.text.endsWith('.') || !has(word, ANY_GIVEN);
  return has(word, TITLE);
}

/** Stage 3a: how many words at the start are titles. A link such as The counts only if a title follows. */
export function countTitles(words: readonly Word[]): number {
  let count = 0;
  for (let index = 0; index < words.length; index++) {
    const word = words[index] as Word;
    if (isTitle(word, words.length - index - 1)) count = index + 1;
    else if (!has(word, TITLE_LINK) && word.text !== '&') break;
  }
  return count;
}

/** `before` is how many words of the name would be left. */
function isSuffix(word: Word, previous: Word, before: number): boolean {
  // In "Reid, JR" those are initials, and Ii can be a surname.
  if (has(word, GENERATION))
    return before > 1 || /^.[a-z]*r\.?$/.test(word.text) || (!previous.commaAfter && isInCapitals(word.text));
  if (before < 2)
    return (
      has(word, CREDENTIAL) && word.text.length > 2 && !word.isInitial && !has(word, ANY_SURNAME | ANY_GIVEN)
    );
  if (has(word, CREDENTIAL)) return true;
  // What is left is a word such as MA, DO or V, which may also be a surname or an initial.
  if (has(previous, PARTICLE) || previous.isInitial) return false;
  const followsSurname = has(previous, WESTERN_SURNAME) && !has(previous, ANY_GIVEN | EAST_ASIAN);
  if (previous.commaAfter) return !has(word, ANY_GIVEN) || followsSurname;
  return (
    followsSurname || (isInCapitals(word.text) && hasLowerCase(previous.text) && !has(previous, ANY_GIVEN))
  );
}

/** No list holds every set of letters: FRCVS in "Tom Reid, FRCVS" and KG in "Tom Reid KG" show by their shape. */
function isUnlistedCredential(words: readonly Word[], index: number, start: number): boolean {
  const word = words[index] as Word;
  if (!word.isIrregular || word.roles !== 0 || index - start < 2 || !/^[A-Z]{2,7}$/.test(word.text))
    return false;
  const first = words[start] as Word;
  if (!hasLowerCase(first.text) || word.evidence !== 0) return false;
  const followsWholeName = has(first, ANY_GIVEN) && !first.commaAfter && !has(first, PARTICLE);
  return followsWholeName && (words[index - 1]?.commaAfter === true || isRunOfInitials(word.text));
}

/** Stage 3b: how many words at the end are generations or credentials. */
export function countSuffixes(words: readonly Word[], start: number): number {
  let index = words.length - 1;
  for (; index > start; index--) {
    const word = words[index] as Word;
    if (isUnlistedCredential(words, index, start)) continue;
    if (!has(word, GENERATION | CREDENTIAL | SUFFIX_OR_NAME)) break;
    // In "Reid, Tom V" the last letter is an initial.
    if (word.isInitial && wordsBeforeComma(words) > 0 && !words[index - 1]?.commaAfter) break;
    if (!isSuffix(word, words[index - 1] as Word, index - start)) break;
  }
  return words.length - 1 - index;
}
