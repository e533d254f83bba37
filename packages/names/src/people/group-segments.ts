import type { Knowledge } from '../lexicon/knowledge.ts';
import { byTrailingInitials } from '../parse/citation.ts';
import { isBirthMarker, isNoName, isNumber, namesOthers } from '../parse/note-words.ts';
import { textOf } from '../parse/pieces.ts';
import { mayBeSuffix } from '../parse/suffixes.ts';
import { type Trimmed, trim } from '../parse/trim.ts';
import { has, is, isOnlyGiven, isOnlySurname, isWholeName, splitWords, type Word } from '../parse/words.ts';
import { ANY_GIVEN, fieldBits, roleBits } from '../roles.ts';
import type { Segment } from './split-people.ts';

const TITLE = roleBits('title', 'title-or-name', 'title-link');
const GENERATION = roleBits('generation');
const PARTICLE = roleBits('particle');
const IBERIAN_SURNAME = roleBits('iberian-surname');
const OFFICE = fieldBits('office');

interface Part extends Segment {
  /** Every word, with titles and suffixes. */
  words: Word[];
  /** The words of the name itself. */
  name: Word[];
  /** It needs nothing from the other side of a comma. */
  isWhole: boolean;
  hasOffice: boolean;
}

export const isForename = (word: Word): boolean =>
  word.isInitial || has(word, ANY_GIVEN) || (/^[A-Z]{2}$/.test(word.text) && !word.isSurname);

/** "Colm Hanley", "Dr Zed Hanley" or "Hanley CJ". */
function isWhole(knowledge: Knowledge, { words, pieces }: Trimmed): boolean {
  const [first, last] = [words[0], words.at(-1)];
  if (!first || !last || words.length < 2) return false;
  if (byTrailingInitials(knowledge, words)) return true;
  if (last.isInitial || has(last, PARTICLE) || (isOnlyGiven(last) && !last.isSurname)) return false;
  if (isWholeName(words, 0, words.length) || textOf(pieces, 'title')) return true;
  return (
    has(first, ANY_GIVEN) && !has(first, PARTICLE | IBERIAN_SURNAME) && (last.isSurname || words.length === 2)
  );
}

/** Letters, an office or an address, which belong to the person before. */
function isTail(last: Part, { words, isLoose, isWhole }: Part): boolean {
  const [first, second] = words as [Word, Word?];
  if (!isLoose)
    return (
      (last.hasOffice && !isWhole) ||
      (last.isWhole && words.every(isNoName) && words.some((word) => is(word, OFFICE)))
    );
  if (isNumber(first) || isBirthMarker(first, second) || namesOthers(words, 0)) return true;
  if (words.every((word) => has(word, GENERATION) && word.text !== 'JR')) return true;
  if (!last.isWhole && (last.name.length < 2 || words.every((word) => word.isInitial))) return false;
  if (words.every((word) => mayBeSuffix(word) || word.isInitial || /^.{1,3}\.$/.test(word.text))) return true;
  if (has(first, TITLE) && words.some((word) => isForename(word) && !has(word, TITLE))) return false;
  return (words.some(isNoName) && !isForename(first)) || words.every((word) => is(word, OFFICE));
}

/** Whether a comma between the two stands inside one name, as in "Hanley, Colm". `count` is the number of parts. */
function completes(last: Part, part: Part, count: number): boolean {
  if (!part.isLoose) return false;
  if (count === 2) return !(last.isWhole && part.isWhole);
  if (last.isWhole) return false;
  // "Declan, Orla and Seán Hanley" and "Hanley, Breen and Walsh".
  if (last.name.length === 1 && isOnlyGiven(last.name[0]) && !part.words[0]?.isInitial) return false;
  if (part.name.length === 1 && isOnlySurname(part.name[0]) && !has(part.name[0], TITLE)) return false;
  return !(part.isWhole && last.name.length > 1);
}

/** The text of each person. */
export function groupSegments(knowledge: Knowledge, text: string, segments: Segment[]): string[] {
  const parts = segments.flatMap((segment): Part | [] => {
    const own = text.slice(segment.start, segment.end).trim();
    const [words, trimmed] = [splitWords(knowledge, own), trim(knowledge, own)];
    const hasOffice =
      words.some(isNoName) && trimmed.pieces.some(({ part, text }) => part === 'note' && own.endsWith(text));
    return words.length > 0
      ? { ...segment, words, name: trimmed.words, isWhole: isWhole(knowledge, trimmed), hasOffice }
      : [];
  });
  // In a list of names that all have two words or more, none is a surname alone, however foreign.
  const isPlainList =
    parts.length > 2 && parts.every(({ name }) => name.length > 1 && !name.every(isForename));
  const groups: Part[] = [];
  for (const part of parts) {
    const last = groups.at(-1);
    if (last && isTail(last, part))
      Object.assign(last, { end: part.end, hasOffice: last.hasOffice || part.words.some(isNoName) });
    else if (last && !isPlainList && completes(last, part, parts.length))
      Object.assign(last, { end: part.end, isWhole: true });
    else groups.push(part);
  }
  // With commas alone, "Colm Hanley, Main Street, Tralee" is one person and his address.
  if (
    !isPlainList &&
    groups.every(({ isLoose }, index) => isLoose || index === 0) &&
    !groups.every(({ isWhole }) => isWhole)
  )
    return [text];
  return groups.map(({ start, end }) => text.slice(start, end).trim());
}
