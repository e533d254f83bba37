import type { Knowledge } from '@litesets/names/lexicon/knowledge';
import type { Name } from '@litesets/names/types';
import type { AnalysedReading, Given, Surname } from '../names/analysis.ts';
import { latinKeys } from '../names/fuzzy/latin.ts';
import { Matcher } from '../names/matcher.ts';
import {
  type PlainReading,
  READING_KINDS,
  type ReadingKind,
  readName,
  rearranged,
} from '../names/reading-kinds.ts';
import { SAME } from '../names/steps.ts';
import { distinct, queryKeys, searchKeys } from './stored-keys.ts';

/** A given name that may be the surname goes with an initial of the rest, or Ryan would find every Ryan. */
const rearrangedKey = (surname: Surname, given: string): string =>
  `^${surname.keys.whole}.${given.charAt(0)}`;

/** The strict keys, and those that make fuzzy candidates. They need no data. */
export function fuzzySearchKeys(knowledge: Knowledge, name: Name): string[] {
  const matcher = new Matcher(knowledge, true);
  const { readings } = readName(knowledge, name, true);
  const first = readings[0] as PlainReading;
  const keys = [
    ...readings.flatMap(
      ({ kind, surname }) =>
        matcher.surnameBlocks(matcher.surname(surname), (READING_KINDS[kind] as ReadingKind).isLoose).stored,
    ),
    ...rearranged(first.surname, first.given).map(({ surname, given }) =>
      rearrangedKey(matcher.surname(surname), latinKeys(given)[0] as string),
    ),
  ];
  return distinct([...searchKeys(knowledge, name), ...keys]);
}

/** The given names, with every form of them that the dataset lists. */
const formsOf = ({ words }: Given): string[] =>
  words.slice(0, 2).flatMap(({ key, heads }) => [key, ...[...heads.keys()].flat()]);

/** Letters that can open two names of one sound: Catia and Katia, Filip and Philip, Ray and Wray. */
const ALIKE_INITIALS = ['CKQ', 'CS', 'FP', 'DJ', 'KN', 'PS', 'RW', 'TZ', 'AEIOU', 'IY'];

const alikeInitials = ({ words: [first] }: Given): string[] =>
  ALIKE_INITIALS.flatMap((letters) => (first && letters.includes(first.key.charAt(0)) ? [...letters] : []));

export function fuzzyQueryKeys(knowledge: Knowledge, query: Name): string[] {
  const matcher = new Matcher(knowledge, true);
  const sought = ({ kind, surname, given }: AnalysedReading): string[] => [
    ...matcher.surnameBlocks(surname, kind.isLoose).sought,
    ...(kind.via === SAME
      ? [...formsOf(given), ...alikeInitials(given)].map((form) => rearrangedKey(surname, form))
      : []),
  ];
  return distinct([...queryKeys(knowledge, query), ...matcher.analyse(query).readings.flatMap(sought)]);
}
