import { hasLowerCase } from '../letters.ts';
import { endingBits, hasEnding } from '../lexicon/endings.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { ANY_GIVEN, ANY_SURNAME, fieldBits, roleBits } from '../roles.ts';
import type { NameOrder } from '../types.ts';
import { byTrailingInitials } from './citation.ts';
import { byEastAsianName } from './east-asian.ts';
import { actsAsParticle, particleEnd } from './particles.ts';
import { isFemininePatronym, patronymLength } from './patronym.ts';
import { findSurnameStart } from './surname-start.ts';
import { has, is, isOnlyGiven, type Span, type Word, wordsBeforeComma } from './words.ts';

const SLAVIC_GIVEN = roleBits('slavic-given');
const PARTICLE = roleBits('particle', 'particle-link', 'conjunction');
const IBERIAN_SURNAME = roleBits('iberian-surname');
const EAST_ASIAN = roleBits('east-asian-surname');
const LEADS = fieldBits('leading-surname');

const SLAVIC_ENDING = endingBits('slavic-surname');
const IN_CAPITALS = /^(?:Ma?c|d'|[ht])?\p{Lu}[\p{Lu}' -]+$/u;

/** Two or three capitals may be initials (JK Rowling), unless they are a known surname or can be pronounced. */
function isCapitalised(word: Word, index: number, words: readonly Word[]): boolean {
  if (!word.isIrregular || word.isInitial || !IN_CAPITALS.test(word.text)) return false;
  if (word.text.length > 3 || has(word, ANY_SURNAME) || is(word, LEADS) || /^.[AEIOUY].$/.test(word.text))
    return true;
  // Initials stand before a surname, so before a given name a vowel is enough.
  return index === 0 && /[AEIOU]/.test(word.text) && isOnlyGiven(words.at(-1));
}

/** A name that is all in capitals, or has none inside its words, marks nothing by them. */
function mixesCases(words: readonly Word[]): boolean {
  let hasCapitals = false;
  let hasSmall = false;
  for (const { text, isIrregular } of words) {
    if (text.length < 2) continue;
    const last = text.charCodeAt(text.length - 1);
    const endsSmall = last > 96 && (last < 123 || hasLowerCase(text));
    hasCapitals ||= isIrregular && !endsSmall;
    hasSmall ||= endsSmall;
  }
  return hasCapitals && hasSmall;
}

/** BREEN Nuala or Nuala BREEN. */
export function byCapitals(words: readonly Word[]): Span | undefined {
  if (!mixesCases(words)) return undefined;
  let start = words.findIndex(isCapitalised);
  if (start < 0) return undefined;
  let end = words.findLastIndex(isCapitalised) + 1;
  while (start > 0 && has(words[start - 1], PARTICLE) && (start > 1 || end < words.length)) start--;
  if (end < words.length && start > 0) end = start;
  // After the capitals even Ben or Al is a given name.
  const isForename = (word: Word, index: number): boolean =>
    hasLowerCase(word.text) && (!has(word, PARTICLE) || (index >= end && has(word, ANY_GIVEN)));
  const isMarked =
    end > start &&
    end - start < words.length &&
    words.every(
      (word, index) =>
        index < start || index >= end || isCapitalised(word, index, words) || has(word, PARTICLE),
    ) &&
    words.some((word, index) => (index < start || index >= end) && isForename(word, index));
  return isMarked ? { start, end, reason: 'the surname is in capitals' } : undefined;
}

/** Sokolov Pavel Andreevich ends in a patronym; John Paul Malkovich and Ivan Petrovich Malkovich do not. */
function byPatronym(knowledge: Knowledge, words: readonly Word[]): Span | undefined {
  const first = words[0] as Word;
  if (words.length === 2) {
    const isSwapped =
      hasEnding(knowledge, first.text, SLAVIC_ENDING) &&
      has(words[1], SLAVIC_GIVEN) &&
      !has(first, ANY_GIVEN);
    return isSwapped
      ? { start: 0, end: 1, reason: 'a Slavic surname stands before a given name' }
      : undefined;
  }
  const length = patronymLength(knowledge, words, 0, words.length);
  const given = words.length - length - 1;
  if (
    length === 0 ||
    given < 1 ||
    first.isInitial ||
    words[given]?.isInitial ||
    patronymLength(knowledge, words, 0, given + 1) > 0
  )
    return undefined;
  const isSure = length > 1 || isFemininePatronym(knowledge, words.at(-1) as Word);
  const opensWithGiven = has(first, ANY_GIVEN) && !has(words[given], SLAVIC_GIVEN);
  return isSure || !opensWithGiven ? { start: 0, end: given, reason: 'a patronym ends the name' } : undefined;
}

function leadingSurname(knowledge: Knowledge, words: readonly Word[]): Span {
  const hasParticle =
    words.length > 2 &&
    (actsAsParticle(knowledge, words, 0) ||
      (has(words[0], roleBits('particle')) && !has(words[0], EAST_ASIAN)));
  let end = hasParticle ? particleEnd(words, 0) + 1 : 1;
  if (end + 1 < words.length && has(words[end - 1], IBERIAN_SURNAME) && has(words[end], IBERIAN_SURNAME))
    end++;
  return { start: 0, end, reason: 'the surname is said to come first' };
}

/** Stage 4: finds the order of two or more words, and with it the surname. */
export function findSurname(
  knowledge: Knowledge,
  words: readonly Word[],
  order: NameOrder | undefined,
): Span {
  const comma = wordsBeforeComma(words);
  if (comma > 0) return { start: 0, end: comma, reason: 'a comma follows the surname' };
  const citation = order === 'given-first' ? undefined : byTrailingInitials(knowledge, words);
  if (citation) return citation;
  const capitals = byCapitals(words);
  if (capitals && (order === undefined || (order === 'surname-first') === (capitals.start === 0)))
    return capitals;
  if (order === 'surname-first') return byPatronym(knowledge, words) ?? leadingSurname(knowledge, words);
  const leading = order === undefined && (byPatronym(knowledge, words) ?? byEastAsianName(knowledge, words));
  if (leading) return leading;
  const { index, reason } = findSurnameStart(knowledge, words);
  return { start: index, end: words.length, reason };
}
