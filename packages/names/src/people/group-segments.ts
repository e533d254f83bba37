import type { Knowledge } from '../lexicon/knowledge.ts';
import { isBirthMarker, isNoName, isNumber, namesOthers } from '../parse/note-words.ts';
import { findSurname } from '../parse/order.ts';
import { mayBeSuffix } from '../parse/suffixes.ts';
import { type Trimmed, trim } from '../parse/trim.ts';
import { has, is, isOnlyGiven, isOnlySurname, isWholeName, splitWords, type Word } from '../parse/words.ts';
import { ANY_GIVEN, fieldBits, roleBits } from '../roles.ts';
import type { Segment } from './split-people.ts';

const TITLE = roleBits('title', 'title-or-name', 'title-link');
const LISTED = roleBits('generation', 'credential', 'suffix-or-name');
const GENERATION = roleBits('generation');
const PARTICLE = roleBits('particle');
const IBERIAN_SURNAME = roleBits('iberian-surname');
const SURE_TITLE = fieldBits('sure-title');

const isForename = (word: Word): boolean =>
  word.isInitial || has(word, ANY_GIVEN) || /^[A-Z]{2}$/.test(word.text);

/** "Colm Hanley", "Mr Hanley" or "Hanley CJ": a name that needs nothing from the other side of a comma. */
function standsAlone(knowledge: Knowledge, { words, pieces }: Trimmed): boolean {
  const [first, last] = [words[0], words.at(-1)];
  if (!first || !last || words.length < 2 || words.every((word) => word.isInitial)) return false;
  if (!first.isInitial && (last.isInitial || /^[A-Z]{2,3}$/.test(last.text)))
    return (
      !isOnlyGiven(first) &&
      (findSurname(knowledge, words, undefined).start === 0 || (!has(first, ANY_GIVEN) && first.isSurname))
    );
  if (has(last, PARTICLE) || (isOnlyGiven(last) && !last.isSurname)) return false;
  if (isWholeName(words, 0, words.length) || pieces.some(({ part }) => part === 'title'))
    return !has(last, ANY_GIVEN) || last.isSurname;
  return (
    has(first, ANY_GIVEN) && !has(first, PARTICLE | IBERIAN_SURNAME) && (last.isSurname || words.length === 2)
  );
}

/** Letters, an office or an address after a comma, which belong to the person before. */
function isTail(words: readonly Word[], followsWhole: boolean): boolean {
  const [first, second] = words;
  if (!first || isNumber(first) || isBirthMarker(first, second) || namesOthers(words, 0)) return true;
  if (words.every((word) => has(word, GENERATION) && word.text !== 'JR')) return true;
  if (!followsWhole) return false;
  if (
    words.every(
      (word) =>
        has(word, LISTED) ||
        word.isInitial ||
        (mayBeSuffix(word) && words.length < 4) ||
        (word.text.length < 4 && word.text.endsWith('.')),
    )
  )
    return true;
  return (
    !has(first, ANY_GIVEN) &&
    !first.isInitial &&
    words.some(isNoName) &&
    !(has(first, TITLE) && words.some(isForename))
  );
}

/** The text of each person. A comma divides two people unless it stands inside "Hanley, Colm" or before a suffix or note. */
export function groupSegments(knowledge: Knowledge, text: string, segments: Segment[]): string[] {
  const parts = segments.map((segment) => {
    const own = text.slice(segment.start, segment.end).trim();
    const trimmed = trim(knowledge, own);
    return {
      ...segment,
      words: splitWords(knowledge, own),
      trimmed,
      isWhole: standsAlone(knowledge, trimmed),
    };
  });
  // In a long list of names that are all of two words or more, none is a surname alone.
  const isPlainList =
    parts.length > 2 &&
    parts.every(({ trimmed }) => trimmed.words.length > 1 && !trimmed.words.every(isForename));
  const groups: { start: number; end: number; isWhole: boolean; hasNote: boolean; trimmed: Trimmed }[] = [];
  for (const { start, end, followsComma, words, trimmed, isWhole } of parts) {
    const last = groups.at(-1);
    const isSuffixOrNote =
      last &&
      (followsComma
        ? isTail(
            words,
            last.isWhole || (last.trimmed.words.length > 1 && !words.every((word) => word.isInitial)),
          )
        : last.hasNote && !isWhole);
    if (last && isSuffixOrNote) {
      last.end = end;
      last.hasNote ||= words.some(isNoName);
      continue;
    }
    const [surname, ...more] = last?.trimmed.words ?? [];
    const isGivenAlone =
      more.length === 0 &&
      (isOnlyGiven(surname) || is(surname, SURE_TITLE)) &&
      !words[0]?.isInitial &&
      segments.length > 2;
    const isSurnameAlone =
      trimmed.words.length === 1 &&
      isOnlySurname(trimmed.words[0]) &&
      !has(trimmed.words[0], TITLE) &&
      segments.length > 2;
    if (
      last &&
      followsComma &&
      !isPlainList &&
      !last.isWhole &&
      !isGivenAlone &&
      !isSurnameAlone &&
      !(isWhole && more.length > 0 && segments.length > 2)
    )
      Object.assign(last, { end, isWhole: true });
    else if (
      last &&
      followsComma &&
      last.isWhole &&
      !isWhole &&
      end === text.length &&
      !isPlainList &&
      (segments.length === 2 || groups.length === 1)
    )
      last.end = end;
    else
      groups.push({
        start,
        end,
        isWhole,
        trimmed,
        hasNote: trimmed.pieces.some(({ part }) => part === 'note') && words.some(isNoName),
      });
  }
  return groups.map(({ start, end }) => text.slice(start, end).trim());
}
