import { repairText } from '@litesets/clean';
import { checkChoice, checkText } from '../input.ts';
import type { Knowledge } from '../lexicon/knowledge.ts';
import { ANY_GIVEN, ANY_SURNAME, roleBits } from '../roles.ts';
import type { NameOrder, ParsedName, ParsedSurname, ParseOptions } from '../types.ts';
import { countSuffixes, countTitles } from './affixes.ts';
import { takeNickname } from './nickname.ts';
import { findSurname, type Span } from './order.ts';
import { isFemininePatronym, patronymLength } from './patronym.ts';
import { splitSurname } from './split-surname.ts';
import { has, hasUpperCase, joinWords, splitWords, type Word } from './words.ts';

const ORDERS: readonly NameOrder[] = ['given-first', 'surname-first'];
const GENERATION = roleBits('generation');
const PARTICLE = roleBits('particle', 'particle-link');
const ALSO_A_NAME = roleBits('particle-or-name', 'gaelic-prefix');

/** A name without its nickname, titles and suffixes. */
export interface Trimmed {
  title: string;
  words: Word[];
  suffix: string;
  nickname: string;
}

/** Stages 1 to 3, on repaired text. */
export function trim(knowledge: Knowledge, text: string): Trimmed {
  const { rest, nickname } = takeNickname(text);
  const all = splitWords(knowledge, rest);
  const start = countTitles(all);
  const end = all.length - countSuffixes(all, start);
  const trimmed = {
    title: joinWords(all, 0, start),
    words: all.slice(start, end),
    suffix: joinWords(all, end),
    nickname,
  };
  const comma = trimmed.words.findIndex((word) => word.commaAfter) + 1;
  return comma > 0 && comma < trimmed.words.length ? trimAroundComma(trimmed, comma) : trimmed;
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
  if (has(moved, roleBits('particle')) && !isName) surname.unshift(...forenames.splice(particle));

  const withComma = surname.map((word, index) => ({ ...word, commaAfter: index === surname.length - 1 }));
  return {
    title: `${title} ${joinWords(titles)}`.trim(),
    words: [...withComma, ...forenames],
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
  const { surname, particle, core } = splitSurname(knowledge, words.slice(start, end));
  const forenames = start === 0 ? words.slice(end) : words.slice(0, start);
  const patronymStart = forenames.length - patronymLength(knowledge, forenames, forenames.length);
  return {
    title,
    given: forenames[0]?.text ?? '',
    middle: joinWords(forenames, 1, patronymStart),
    patronym: joinWords(forenames, patronymStart),
    surname,
    particle,
    core,
    suffix,
    nickname,
  };
}

export function parseName(knowledge: Knowledge, name: string, options?: ParseOptions): ParsedName {
  const trimmed = trim(knowledge, repairText(checkText(name)));
  return assemble(knowledge, trimmed, chooseSpan(knowledge, trimmed, options));
}

export function parseSurname(knowledge: Knowledge, surname: string): ParsedSurname {
  return splitSurname(knowledge, splitWords(knowledge, repairText(checkText(surname))));
}
