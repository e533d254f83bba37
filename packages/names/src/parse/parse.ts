import { repairText } from '@litesets/clean';
import { checkChoice, checkText } from '../input.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { ANY_GIVEN, fieldBits } from '../roles.ts';
import type { NameOrder, ParsedName, ParsedSurname, ParseOptions } from '../types.ts';
import { findSurname } from './order.ts';
import { isSurnameAfterTitle } from './particles.ts';
import { isFemininePatronym, patronymLength } from './patronym.ts';
import { textOf } from './pieces.ts';
import { splitSurname } from './split-surname.ts';
import { titleHas } from './titles.ts';
import { type Trimmed, trim } from './trim.ts';
import type { Span } from './words.ts';
import { has, isOnlyGiven, joinWords, splitWords, type Word, wordsBeforeComma } from './words.ts';

const ORDERS: readonly NameOrder[] = ['given-first', 'surname-first'];
const GIVEN_TITLE = fieldBits('given-title');

/** Sr Mary and Sir Tom go by their given names, and Dr Mary is taken to go by a surname. */
function isSingleGiven(knowledge: Knowledge, word: Word | undefined, title: string): boolean {
  if (title) return has(word, ANY_GIVEN) && titleHas(knowledge, title, GIVEN_TITLE);
  return isOnlyGiven(word) && !word?.isSurname;
}

export function chooseSpan(knowledge: Knowledge, { words, pieces }: Trimmed, options?: ParseOptions): Span {
  const order = checkChoice('order', options?.order, ORDERS);
  if (
    words.length === 2 &&
    order === undefined &&
    !words[0]?.commaAfter &&
    isFemininePatronym(knowledge, words[1] as Word)
  ) {
    return { start: 2, end: 2, reason: 'a given name and a patronym, without a surname' };
  }

  const last = words.at(-1);
  if (
    last?.commaAfter &&
    pieces.some(({ part, start }) => part === 'title' && start > last.start) &&
    !has(words[0], ANY_GIVEN) &&
    !words[0]?.isInitial &&
    wordsBeforeComma(words) === 0
  )
    return { start: 0, end: words.length, reason: 'only a title follows the comma' };
  if (
    words.length === 2 &&
    order === undefined &&
    textOf(pieces, 'title') &&
    isSurnameAfterTitle(knowledge, words)
  )
    return { start: 0, end: 2, reason: 'a surname with a particle follows the title' };
  if (words.length > 1) return findSurname(knowledge, words, order);
  return order !== 'surname-first' && isSingleGiven(knowledge, words[0], textOf(pieces, 'title'))
    ? { start: 1, end: 1, reason: 'a single given name' }
    : { start: 0, end: words.length, reason: 'a single name' };
}

/** Stage 7: names the parts around the surname. */
export function assemble(knowledge: Knowledge, { words, pieces }: Trimmed, { start, end }: Span): ParsedName {
  const { surname, particle, core } = splitSurname(knowledge, words, start, end);
  const from = start === 0 ? end : 0;
  const to = start === 0 ? words.length : start;
  const patronymStart = to - patronymLength(knowledge, words, from, to);
  const parsed: ParsedName = {
    title: textOf(pieces, 'title'),
    given: from < to ? (words[from] as Word).text : '',
    middle: joinWords(words, from + 1, patronymStart),
    patronym: joinWords(words, patronymStart, to),
    surname,
    particle,
    core,
    suffix: textOf(pieces, 'suffix'),
    nickname: textOf(pieces, 'nickname'),
  };
  const birthSurname = textOf(pieces, 'birthSurname');
  const note = textOf(pieces, 'note');
  if (birthSurname) parsed.birthSurname = birthSurname;
  if (note) parsed.note = note;
  return parsed;
}

export function parseName(knowledge: Knowledge, name: string, options?: ParseOptions): ParsedName {
  const trimmed = trim(knowledge, checkText(name));
  return assemble(knowledge, trimmed, chooseSpan(knowledge, trimmed, options));
}

export function parseSurname(knowledge: Knowledge, surname: string): ParsedSurname {
  const words = splitWords(knowledge, repairText(checkText(surname)));
  return splitSurname(knowledge, words, 0, words.length);
}
