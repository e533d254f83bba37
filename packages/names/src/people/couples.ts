import type { Knowledge } from '../lexicon/knowledge.ts';
import { findSurname, type Span } from '../parse/order.ts';
import { assemble, chooseSpan } from '../parse/parse.ts';
import { take, textOf } from '../parse/pieces.ts';
import { countTitles, titleSex } from '../parse/titles.ts';
import { type Trimmed, trim } from '../parse/trim.ts';
import { has, isOnlyGiven, isOnlySurname, type Word, wordsBeforeComma } from '../parse/words.ts';
import { ANY_GIVEN, roleBits } from '../roles.ts';
import type { ParsedName, ParseOptions } from '../types.ts';

const PARTICLE = roleBits('particle');

const isForename = (word: Word): boolean =>
  word.isInitial || has(word, ANY_GIVEN) || /^[B-DF-HJ-NP-TV-Z]{2}$/.test(word.text);

/** "Declan", "Mary Ann" or "John A.": the surname stands with someone else. */
function lacksSurname({ words, pieces }: Trimmed, followsSurname: boolean): boolean {
  const [first, last] = [words[0] as Word, words.at(-1) as Word];
  if (words.length === 0) return true;
  if (wordsBeforeComma(words) > 0) return false;
  if (words.length === 1) return isForename(first) || (!first.isSurname && !textOf(pieces, 'title'));
  if (isOnlySurname(first) || (has(first, PARTICLE) && !first.isInitial && words.length > 2)) return false;
  if (last.isInitial) return words.every(isForename) || (followsSurname && words.length === 2);
  return (
    words.every(isForename) &&
    (followsSurname || (!last.isSurname && !first.isInitial) || (isOnlyGiven(last) && !last.isSurname))
  );
}

/** "HANLEY COLM & NUALA" has its surname first, as registers write it. */
function opensWithSurname({ words }: Trimmed): boolean {
  const [first, second] = words;
  if (!first || !second || first.isInitial || isOnlyGiven(first)) return false;
  return (
    isForename(second) && (!has(first, ANY_GIVEN) || isOnlyGiven(second)) && words.slice(2).every(isForename)
  );
}

function spanOf(
  knowledge: Knowledge,
  trimmed: Trimmed,
  isBeforeForenames: boolean,
  options?: ParseOptions,
): Span {
  return isBeforeForenames && !options?.order && opensWithSurname(trimmed)
    ? findSurname(knowledge, trimmed.words, 'surname-first')
    : chooseSpan(knowledge, trimmed, options);
}

/** In "Mr and Mrs J Smith" the initial is his, and in "Mr and Mrs John and Mary Smith" each title has its own name. */
function shareOutTitles(knowledge: Knowledge, people: ParsedName[]): ParsedName[] {
  const [first, second, third] = people;
  if (!first || !second?.title || !first.title || first.given || !second.given) return people;
  if (third && !third.title && people.length === 3 && third.surname === second.surname)
    return [
      { ...second, title: first.title },
      { ...third, title: second.title },
    ];
  if (
    first.surname !== second.surname ||
    titleSex(knowledge, second.title) !== 'female' ||
    titleSex(knowledge, first.title) === 'female'
  )
    return people;
  return [{ ...second, title: first.title }, { ...first, title: second.title }, ...people.slice(2)];
}

/** Parses the text of each person, and gives the shared surname to those who have none. */
export function parseEach(knowledge: Knowledge, texts: string[], options?: ParseOptions): ParsedName[] {
  const names = texts.map((text) => {
    const trimmed = trim(knowledge, text);
    const { words, pieces } = trimmed;
    if (
      words.length > 0 &&
      !isForename(words.at(-1) as Word) &&
      countTitles(knowledge, words, 0, true) === words.length &&
      !words.at(-1)?.isSurname
    )
      take(words, 0, words.length, 'title', pieces);
    return trimmed;
  });
  const leads = names[0] && (wordsBeforeComma(names[0].words) > 0 || opensWithSurname(names[0]));
  const lacks = names.map(
    (trimmed, index) =>
      !(index === 0 && leads) && lacksSurname(trimmed, Boolean(leads) && !trimmed.words.some(isOnlySurname)),
  );
  // The last of "Declan and Orla Kelly" holds the surname, even where it could be a second given name.
  if (lacks.every(Boolean))
    lacks[names.length - 1] =
      !names.at(-1)?.words.some((word, index) => index > 0 && !word.isInitial) &&
      !(names.at(-1)?.words.length === 1 && names.at(-1)?.pieces.some(({ part }) => part === 'title'));
  const people = names.map((trimmed, index) => {
    const end = trimmed.words.length;
    return assemble(
      knowledge,
      trimmed,
      lacks[index]
        ? { start: end, end, reason: '' }
        : spanOf(knowledge, trimmed, lacks[index + 1] === true && index === 0, options),
    );
  });
  return shareOutTitles(
    knowledge,
    people.map((person, index) => {
      if (!lacks[index]) return person;
      const [next, previous] = [lacks.indexOf(false, index), lacks.lastIndexOf(false, index)];
      const holder = people[next < 0 || (leads && previous >= 0) ? previous : next];
      return holder
        ? { ...person, surname: holder.surname, particle: holder.particle, core: holder.core }
        : person;
    }),
  );
}
