import type { Knowledge } from '@litesets/names/lexicon/knowledge';
import { parseAny } from '@litesets/names/parse/fields';
import { ANY_GIVEN, fieldBits } from '@litesets/names/roles';
import type { Name, ParsedName } from '@litesets/names/types';
import { step } from './levels.ts';
import type { Marks } from './marks.ts';
import { asWritten, type Reading, readings } from './readings.ts';
import { SAME, type Step } from './steps.ts';

/** How a reading was come by, and so how far it may be trusted. */
export interface ReadingKind {
  via: Step;
  /** Whether its surname may be matched by any step. If not, only the very same surname will do. */
  isLoose: boolean;
  /** It rearranges the name, and counts only against a whole name as that was written. */
  isRearranged: boolean;
}

const SYLLABLE = fieldBits('pinyin', 'east-asian-syllable');

const AS_PARSED: ReadingKind = { via: SAME, isLoose: true, isRearranged: false };
export const SECOND_READING: ReadingKind = { via: SAME, isLoose: false, isRearranged: false };
export const BY_NICKNAME: ReadingKind = {
  via: step('nickname', 'one person is known by the nickname of the other'),
  isLoose: true,
  isRearranged: false,
};
const BY_BIRTH: ReadingKind = {
  via: step('birthSurname', 'a birth surname stands for the surname'),
  isLoose: true,
  isRearranged: false,
};
export const SWAPPED: ReadingKind = {
  via: step('swapped', 'the given name and the surname have changed places'),
  isLoose: false,
  isRearranged: true,
};
const BY_MIDDLE_NAME: ReadingKind = {
  via: step('furtherSurname', 'one name has a further surname'),
  isLoose: false,
  isRearranged: true,
};
/** John S., with John in the surname's place, so that it meets the swapped reading of John Smith. */
export const BY_SURNAME_INITIAL: ReadingKind = {
  via: step('surnameInitial', 'an initial stands for the surname'),
  isLoose: false,
  isRearranged: false,
};

export interface PlainReading {
  kind: ReadingKind;
  surname: string;
  given: string;
}

export interface ReadName extends Marks {
  written: string;
  /** The parser's comes first. */
  readings: PlainReading[];
}

const plain = (kind: ReadingKind, surname: string, given: string): PlainReading => ({
  kind,
  surname,
  given,
});

const isInitial = (text: string): boolean => text.length < 3 && /^[\p{Lu}\p{Ll}]\.?$/u.test(text);
/** An initial is no surname. */
const isWord = (text: string): boolean => text.length > 1 && !text.includes('.');

/** The readings in which words have changed places. Their surnames come from the given names alone. */
export function rearranged(surname: string, forenames: string): PlainReading[] {
  const all: PlainReading[] = [];
  if (isWord(forenames)) all.push(plain(SWAPPED, forenames, surname));
  const [firstEnd, lastStart] = [forenames.indexOf(' '), forenames.lastIndexOf(' ')];
  if (firstEnd < 0) return all;
  const [first, last] = [forenames.slice(0, firstEnd), forenames.slice(lastStart + 1)];
  if (isWord(first)) all.push(plain(SWAPPED, first, `${forenames.slice(firstEnd + 1)} ${surname}`));
  if (isWord(last)) all.push(plain(BY_MIDDLE_NAME, last, forenames.slice(0, lastStart)));
  return all;
}

/** The parser may have taken either word of John S. for the surname. After a comma the initial is a given name's. */
function withSurnameInitial(
  knowledge: Knowledge,
  name: Name,
  { surname, forenames }: Reading,
): PlainReading[] {
  if (isInitial(surname)) return isWord(forenames) ? [plain(BY_SURNAME_INITIAL, forenames, surname)] : [];
  const mayBeGiven =
    isInitial(forenames) &&
    typeof name === 'string' &&
    name.trimEnd().endsWith(`${surname} ${forenames}`) &&
    knowledge.evidence.get(surname) & ANY_GIVEN;
  return mayBeGiven ? [plain(BY_SURNAME_INITIAL, surname, forenames)] : [];
}

/** Every reading that the words allow in their order, whatever the dataset says of them. */
export function readName(
  knowledge: Knowledge,
  name: Name,
  isFuzzy: boolean,
  parsed: ParsedName = parseAny(knowledge, name),
): ReadName {
  const strict = readings(knowledge, name, parsed);
  const first = strict[0] as Reading;
  const all = strict.map(({ surname, forenames }, index) =>
    plain(index === 0 ? AS_PARSED : SECOND_READING, surname, forenames),
  );
  if (isFuzzy && parsed.birthSurname) all.push(plain(BY_BIRTH, parsed.birthSurname, first.forenames));
  if (isFuzzy && parsed.nickname) all.push(plain(BY_NICKNAME, first.surname, parsed.nickname));
  if (isFuzzy) all.push(...withSurnameInitial(knowledge, name, first));
  return { written: asWritten(name), ...first.marks, readings: all };
}

/** Mary Breen Hanley may be Mary Breen, but John Paul Hanley is not John Paul, nor Yu Chen Liu Yu Chen. */
export const isPlausible = (knowledge: Knowledge, { kind, surname }: PlainReading): boolean =>
  kind !== BY_MIDDLE_NAME ||
  !(knowledge.evidence.get(surname) & ANY_GIVEN || knowledge.fieldWords.get(surname) & SYLLABLE);
