import type { Knowledge } from '../lexicon/knowledge.ts';

import { assemble, chooseSpan } from '../parse/parse.ts';
import { take, textOf } from '../parse/pieces.ts';
import { countTitles, titleSex } from '../parse/titles.ts';
import { inOrder, type Trimmed, trim } from '../parse/trim.ts';
import { has, isName, isOnlyGiven, isOnlySurname, type Word, wordsBeforeComma } from '../parse/words.ts';
import { ANY_GIVEN, roleBits } from '../roles.ts';
import type { ParsedName, ParseOptions } from '../types.ts';
import { isForename } from './group-segments.ts';

const PARTICLE = roleBits('particle');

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
    (followsSurname ? !first.isInitial : !last.isSurname && (!first.isInitial || isOnlyGiven(last)))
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

/** The Mr of "Mr and Mrs Smith" is a title with no name after it. */
export function trimPart(knowledge: Knowledge, text: string): Trimmed {
  const trimmed = trim(knowledge, text);
  const { words, pieces } = trimmed;
  if (!isName(words.at(-1)) && countTitles(knowledge, words, 0, true) === words.length) {
    take(words, 0, words.length, 'title', pieces);
    inOrder(pieces);
  }
  return trimmed;
}

/** Which of the names have no surname of their own. With `leads`, the first opens with the surname of all. */
function whichLackSurnames(names: Trimmed[], leads: boolean): boolean[] {
  // After "Wang X" comes another author, where after "WANG DAVID" a wife may.
  const [surname, ...initials] = (names[0] as Trimmed).words;
  const isCitation =
    !has(surname, ANY_GIVEN) &&
    initials.length > 0 &&
    initials.every((word) => word.text.length < 3 || word.isInitial);
  const isAuthor = ({ words }: Trimmed): boolean =>
    isCitation && words.length > 1 && words[0]?.isSurname === true;
  const lacks = names.map(
    (name, index) => !(index === 0 && leads) && !isAuthor(name) && lacksSurname(name, leads),
  );
  const { words, pieces } = names.at(-1) as Trimmed;
  // The last of "Declan and Orla Kelly" holds the surname, although it could be a second given name.
  if (
    lacks.every(Boolean) &&
    words.some((word, index) => !word.isInitial && (index > 0 || textOf(pieces, 'title')))
  )
    lacks[names.length - 1] = false;
  return lacks;
}

/** Parses each person, and gives the shared surname to those who have none. */
export function parseEach(knowledge: Knowledge, names: Trimmed[], options?: ParseOptions): ParsedName[] {
  const [first, second] = names as [Trimmed, Trimmed?];
  const isRegister =
    options?.order !== 'given-first' && opensWithSurname(first) && !!second && lacksSurname(second, true);
  const leads =
    isRegister ||
    first.words.some(
      (word) =>
        word.commaAfter &&
        (word !== first.words.at(-1) ||
          (first.pieces[0]?.part === 'title' && first.pieces[0].start > word.start)),
    );
  const lacks = whichLackSurnames(names, leads);
  const people = names.map((name, index) => {
    const end = name.words.length;
    if (lacks[index]) return assemble(knowledge, name, { start: end, end, reason: '' });
    return assemble(
      knowledge,
      name,
      chooseSpan(knowledge, name, index === 0 && isRegister ? { order: 'surname-first' } : options),
    );
  });
  const withSurnames = people.map((person, index) => {
    const [next, previous] = [lacks.indexOf(false, index), lacks.lastIndexOf(false, index)];
    const { surname, particle, core } =
      people[next < 0 || (leads && previous >= 0) ? previous : next] ?? person;
    return { ...person, surname, particle, core };
  });
  return shareOutTitles(knowledge, withSurnames);
}
