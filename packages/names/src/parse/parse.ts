import { isPlainText, repairText } from '@litesets/clean';
import { checkChoice, checkText } from '../input.ts';
import { hasUpperCase } from '../letters.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { ANY_GIVEN, ANY_SURNAME, roleBits } from '../roles.ts';
import type { NameOrder, ParsedName, ParsedSurname, ParseOptions } from '../types.ts';
import { countSuffixes, countTitles } from './affixes.ts';
import { takeNickname } from './nickname.ts';
import { findSurname, type Span } from './order.ts';
import { isFemininePatronym, patronymLength } from './patronym.ts';
import { splitSurname } from './split-surname.ts';
import { has, joinWords, splitWords, type Word, wordsBeforeComma } from './words.ts';

const ORDERS: readonly NameOrder[] = ['given-first', 'surname-first'];
const GENERATION = roleBits('generation');
const PARTICLE = roleBits('particle', 'particle-link');
const OPENS_PARTICLE = roleBits('particle');
const ALSO_A_NAME = roleBits('particle-or-name', 'gaelic-prefix');

/** A name without its nickname, titles and suffixes. */
export interface Trimmed {
  title: string;
  words: Word[];
  suffix: string;
  nickname: string;
}

/** Stages 1 to 3. */
export function trim(knowledge: Knowledge, name: string): Trimmed {
  // Plain text has neither damage nor quotes, which one test shows.
  const { rest, nickname } = isPlainText(name)
    ? { rest: name, nickname: '' }
    : takeNickname(repairText(name));
  const all = splitWords(knowledge, rest);
  const start = countTitles(all);
  const end = all.length - countSuffixes(all, start);
  const words = end - start === all.length ? all : all.slice(start, end);
  const trimmed = { title: joinWords(all, 0, start), words, suffix: joinWords(all, end), nickname };
  const comma = wordsBeforeComma(words);
  return comma > 0 && words.some((word) => word.roles !== 0) ? trimAroundComma(trimmed, comma) : trimmed;
}

/** "Reid Jr., Dr. Tom" and "Reid, Jr., Tom" have affixes in the middle, and "Heide, Anouk van der" a particle at the end. */
function trimAroundComma({ title, words, suffix, nickname }: Trimmed, comma: number): Trimmed {
  const surname = words.slice(0, comma);
  const forenames = words.slice(comma);
  const generations: Word[] = [];
  if (surname.length > 1 && has(surname.at(-1), GENERATION)) generations.push(...surname.splice(-1));
  if (forenames.length > 1 && has(forenames[0], GENERATION) && forenames[0]?.commaAfter)
    generations.push(...forenames.splice(0, 1));
  const titles = forenames.splice(0, countTitles(forenames));

  let particle = forenames.length;
  while (particle > 1 && has(forenames[particle - 1], PARTICLE)) particle--;
  const moved = forenames[particle];
  const isName =
    moved && particle === forenames.length - 1 && has(moved, ALSO_A_NAME) && hasUpperCase(moved.text);
  if (has(moved, OPENS_PARTICLE) && !isName) surname.unshift(...forenames.splice(particle));

  for (const word of surname) word.commaAfter = word === surname.at(-1);
  return {
    title: `${title} ${joinWords(titles)}`.trim(),
    words: [...surname, ...forenames],
    suffix: `${joinWords(generations)} ${suffix}`.trim(),
    nickname,
  };
}

export function chooseSpan(knowledge: Knowledge, { words, title }: Trimmed, options?: ParseOptions): Span {
  const order = checkChoice('order', options?.order, ORDERS);
  if (
    words.length === 2 &&
    order === undefined &&
    !words[0]?.commaAfter &&
    isFemininePatronym(knowledge, words[1] as Word)
  ) {
    return { start: 2, end: 2, reason: 'a given name and a patronym, without a surname' };
  }
  if (words.length > 1) return findSurname(knowledge, words, order);
  const isGiven =
    !title &&
    order !== 'surname-first' &&
    has(words[0], ANY_GIVEN) &&
    !has(words[0], ANY_SURNAME) &&
    !knowledge.spelling(words[0]?.text ?? '');
  return isGiven
    ? { start: 1, end: 1, reason: 'a single given name' }
    : { start: 0, end: words.length, reason: 'a single name' };
}

/** Stage 7: names the parts around the surname. */
export function assemble(
  knowledge: Knowledge,
  { title, words, suffix, nickname }: Trimmed,
  { start, end }: Span,
): ParsedName {
  const { surname, particle, core } = splitSurname(knowledge, words, start, end);
  const from = start === 0 ? end : 0;
  const to = start === 0 ? words.length : start;
  const patronymStart = to - patronymLength(knowledge, words, from, to);
  return {
    title,
    given: from < to ? (words[from] as Word).text : '',
    middle: joinWords(words, from + 1, patronymStart),
    patronym: joinWords(words, patronymStart, to),
    surname,
    particle,
    core,
    suffix,
    nickname,
  };
}

export function parseName(knowledge: Knowledge, name: string, options?: ParseOptions): ParsedName {
  const trimmed = trim(knowledge, checkText(name));
  return assemble(knowledge, trimmed, chooseSpan(knowledge, trimmed, options));
}

export function parseSurname(knowledge: Knowledge, surname: string): ParsedSurname {
  const words = splitWords(knowledge, repairText(checkText(surname)));
  return splitSurname(knowledge, words, 0, words.length);
}
