// Keys that users stored hang on the surname that their release found. Where the parser now finds another, a
// query for the same name also asks for the former one.
import { repairText } from '@litesets/clean';
import { hasLowerCase, isInCapitals } from '@litesets/names/letters';
import type { Knowledge } from '@litesets/names/lexicon/knowledge';
import { isSyllabic } from '@litesets/names/parse/east-asian';
import { isFields } from '@litesets/names/parse/fields';
import { opensLink } from '@litesets/names/parse/particles';
import { hasShapeOfLetters } from '@litesets/names/parse/unlisted-letters';
import { has, is, joinWords, splitWords, type Word, wordsBeforeComma } from '@litesets/names/parse/words';
import { fieldBits, roleBits } from '@litesets/names/roles';
import type { Name, ParsedName } from '@litesets/names/types';

const NEVER_TAKEN = roleBits('generation', 'suffix-or-name');
const DOTTED_GENERATION = fieldBits('dotted-generation');
const LEADS = fieldBits('leading-surname');

/** Capitals were overlooked in a short word (OKA Kenji), and beside a title or particle (HOLDEN Ben). */
const wereCapitalsRead = (words: Word[]): boolean =>
  words.every(
    ({ text, roles }) => roles === 0 && !text.includes(' ') && !(text.length < 4 && isInCapitals(text)),
  );

/** The last word of Xi Jinping, Hanley CJ or Nuala Breen FCCA. */
function lastWords(
  knowledge: Knowledge,
  words: Word[],
  { surname, patronym, suffix, nickname }: ParsedName,
): string[] {
  const last = words.at(-1) as Word;
  const wasReadSo =
    patronym || nickname || (isInCapitals(surname) && hasLowerCase(last.text) && wereCapitalsRead(words));
  const lastWord = wasReadSo || surname.endsWith(last.text) ? [] : [last];
  return [...lastWord, ...splitWords(knowledge, suffix)]
    .filter((word) => !word.isInitial && (!has(word, NEVER_TAKEN) || is(word, DOTTED_GENERATION)))
    .map(({ text }) => text);
}

/** The Petkov of Georgi Petkov KOLEV, whose surname was taken for letters after the name. */
function beforeCapitals(words: Word[], { surname }: ParsedName): string[] {
  const last = words.at(-1) as Word;
  const previous =
    words.length > 2 && last.text === surname && hasShapeOfLetters(last) ? words.at(-2) : undefined;
  return previous && hasLowerCase(previous.text) ? [previous.text] : [];
}

/** The first of three syllables, which was taken for the surname wherever it could be one. */
function firstSyllable(knowledge: Knowledge, words: Word[]): string[] {
  const [first] = words as [Word];
  const wasLeading =
    words.length === 3 && is(first, LEADS) && words.every((word) => isSyllabic(knowledge, word));
  return wasLeading ? [first.text] : [];
}

/** The 't Veld of in 't Veld. */
function afterLinkOpener(knowledge: Knowledge, { surname }: ParsedName): string[] {
  const words = splitWords(knowledge, surname);
  return opensLink(words, 0) ? [joinWords(words, 1)] : [];
}

export function formerSurnames(knowledge: Knowledge, name: Name, parsed: ParsedName): string[] {
  if (isFields(name)) return [];
  const words = splitWords(knowledge, repairText(name));
  if (words.length === 0 || wordsBeforeComma(words) > 0) return [];
  return [
    ...lastWords(knowledge, words, parsed),
    ...beforeCapitals(words, parsed),
    ...firstSyllable(knowledge, words),
    ...afterLinkOpener(knowledge, parsed),
    parsed.birthSurname ?? '',
  ];
}
