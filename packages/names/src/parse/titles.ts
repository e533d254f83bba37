import { hasLowerCase, isInCapitals } from '../letters.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { ANY_GIVEN, fieldBits, roleBits } from '../roles.ts';
import { has, is, isName, type Word } from './words.ts';

const TITLE = roleBits('title');
const TITLE_OR_NAME = roleBits('title-or-name');
const TITLE_LINK = roleBits('title-link');
const TITLE_TAIL = fieldBits('title-tail');
const SMALL_WORD = fieldBits('small-word');
const JOINER = fieldBits('joiner');
const MALE = fieldBits('male-title');
const FEMALE = fieldBits('female-title');
const UNSEXED = fieldBits('unsexing-title');
const SURE_TITLE = fieldBits('sure-title');
const GIVEN_TITLE = fieldBits('given-title');
const IBERIAN_SURNAME = roleBits('iberian-surname');
const PIECES = /[^ ,./&+-]+/g;

/** The small word of "Earl of" or "Henry the". */
export const isOf = (word: Word | undefined): boolean => is(word, TITLE_TAIL) && is(word, SMALL_WORD);

/** Lt-Col, Dr.-Ing., Prof.Dr. and Mr/Mrs: titles run together. */
export function isCompoundTitle(knowledge: Knowledge, text: string): boolean {
  if (!/^[^-./&]{2,}[-./&]+[^-./&]/.test(text)) return false;
  const pieces = text.match(PIECES) ?? [];
  const { vocabulary, fieldWords } = knowledge;
  return (
    pieces.every(
      (piece) =>
        vocabulary.get(piece) & (TITLE | TITLE_OR_NAME | TITLE_LINK) || fieldWords.get(piece) & TITLE_TAIL,
    ) && pieces.some((piece) => vocabulary.get(piece) & (TITLE | TITLE_OR_NAME))
  );
}

/** The first word of "Conde Ruiz, Ana" or "BISHOP Anna", where a comma or its capitals mark the surname. */
function isSurnameLikeTitle(words: readonly Word[]): boolean {
  const [first, second, third] = words as [Word, Word?, Word?];
  if (!second || first.hasPunctuation || is(first, SURE_TITLE | GIVEN_TITLE)) return false;
  if (has(first, TITLE) ? !first.isSurname : !has(first, TITLE_OR_NAME)) return false;
  if (second.commaAfter) return has(first, IBERIAN_SURNAME) && has(third, ANY_GIVEN);
  const isForename = (word: Word): boolean =>
    word === first || (hasLowerCase(word.text) && has(word, ANY_GIVEN));
  return first.text.length > 3 && isInCapitals(first.text) && words.every(isForename);
}

function isTitle(knowledge: Knowledge, words: readonly Word[], index: number, following: number): boolean {
  const word = words[index] as Word;
  if (index === 0 && isSurnameLikeTitle(words)) return false;
  if (has(word, TITLE)) return true;
  if (!has(word, TITLE_OR_NAME)) {
    if (has(word, TITLE_LINK)) return is(word, MALE | FEMALE) && isOf(words[index + 1]) && following > 1;
    return word.hasPunctuation && !word.isInitial && isCompoundTitle(knowledge, word.text);
  }
  // Major Tom Reid has a title; Prince Reid may be called Prince, but few are called Lady.
  return following > 1 || word.text.endsWith('.') || !has(word, ANY_GIVEN);
}

/** Mr Justice, Dr. med. and His Honour go on, but the Dean of Mr Dean Reid is his name. */
function continuesTitle(word: Word, previous: Word, followsTitle: boolean): boolean {
  if (!is(word, TITLE_TAIL)) return false;
  if (!followsTitle)
    return !isOf(word) && !isName(previous) && !is(previous, JOINER) && has(previous, TITLE_LINK);
  return !isName(word) || has(word, TITLE_OR_NAME) || word.text.endsWith('.');
}

/**
 * How many words from `start` on are titles. A link such as The counts only if a title follows. One word
 * is left for the name, unless it is `elsewhere`.
 */
export function countTitles(
  knowledge: Knowledge,
  words: readonly Word[],
  start = 0,
  elsewhere = false,
): number {
  let end = start;
  for (let index = start; index < words.length; index++) {
    const word = words[index] as Word;
    const following = words.length - index - (elsewhere ? 0 : 1);
    if (following === 0 || (word.commaAfter && !(index > start && has(word, TITLE)))) break;
    const isTail = index > start && continuesTitle(word, words[index - 1] as Word, end === index);
    if (isTail || isTitle(knowledge, words, index, following)) end = index + 1;
    else if (!has(word, TITLE_LINK) && word.text !== '&' && word.text !== '+') break;
  }
  return end - start;
}

/** Whether any word of a parsed title has one of the field roles. */
export function titleHas(knowledge: Knowledge, title: string, roles: number): boolean {
  return (title.match(PIECES) ?? []).some((piece) => knowledge.fieldWords.get(piece) & roles);
}

/** The sex that a parsed title shows. Dr shows none, and neither do "Mr & Mrs" and Lord Mayor. */
export function titleSex(knowledge: Knowledge, title: string): 'male' | 'female' | 'unknown' {
  if (title === '') return 'unknown';
  const isMale = titleHas(knowledge, title, MALE);
  if (
    (titleHas(knowledge, title, UNSEXED) && !titleHas(knowledge, title, SURE_TITLE)) ||
    isMale === titleHas(knowledge, title, FEMALE) ||
    /[&+]/.test(title) ||
    titleHas(knowledge, title, JOINER)
  )
    return 'unknown';
  return isMale ? 'male' : 'female';
}
