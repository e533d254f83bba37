import type { Knowledge } from '@litesets/names/lexicon/knowledge';
import { parseAny } from '@litesets/names/parse/fields';
import type { Name } from '@litesets/names/types';
import { distinct, rearrangedKey, soughtKeys, soughtRearrangedKeys, storedKeys } from '../blocking.ts';
import type { AnalysedReading } from '../names/analysis.ts';
import { latinKeys } from '../names/fuzzy/latin.ts';
import { Matcher } from '../names/matcher.ts';
import { BY_SURNAME_INITIAL, type PlainReading, readName, rearranged } from '../names/reading-kinds.ts';
import { asSurnameAlone, readings } from '../names/readings.ts';
import { SAME } from '../names/steps.ts';
import { surnameKeys } from '../names/surname-keys.ts';
import { formerSurnames } from './former-surnames.ts';

/**
 * The version of the search and sort keys that users store.
 *
 * Stored keys always include the surname as it was spelt, which needs no data. All that the dataset
 * knows is applied to the query, so a later release finds more, and never less, under the same keys.
 */
export const KEY_VERSION = 1;

export function searchKeys(knowledge: Knowledge, name: Name): string[] {
  return distinct(
    readings(knowledge, name).flatMap(({ surname }) =>
      storedKeys(knowledge, surnameKeys(knowledge, surname)),
    ),
  );
}

export function queryKeys(knowledge: Knowledge, query: Name): string[] {
  const parsed = parseAny(knowledge, query);
  const keys = readings(knowledge, query, parsed).flatMap(({ surname }) =>
    soughtKeys(knowledge, surnameKeys(knowledge, surname)),
  );
  const asSpelt = [
    ...asSurnameAlone(knowledge, query).map(({ surname }) => surname),
    ...formerSurnames(knowledge, query, parsed),
  ];
  return distinct([...keys, ...asSpelt.map((surname) => surnameKeys(knowledge, surname).whole)]);
}

/** The strict keys, and those that make fuzzy candidates. They need no data. */
export function fuzzySearchKeys(knowledge: Knowledge, name: Name): string[] {
  const matcher = new Matcher(knowledge, true);
  const { readings } = readName(knowledge, name, true);
  const first = readings[0] as PlainReading;
  const keys = [
    ...readings.flatMap(
      ({ kind, surname }) => matcher.surnameBlocks(matcher.surname(surname), kind.isLoose).stored,
    ),
    ...rearranged(first.surname, first.given).map(({ surname, given }) =>
      rearrangedKey(matcher.surname(surname), latinKeys(given)[0] as string),
    ),
  ];
  return distinct([...searchKeys(knowledge, name), ...keys]);
}

export function fuzzyQueryKeys(knowledge: Knowledge, query: Name): string[] {
  const matcher = new Matcher(knowledge, true);
  const sought = ({ kind, surname, given }: AnalysedReading): string[] => [
    ...matcher.surnameBlocks(surname, kind.isLoose).sought,
    ...(kind.via === SAME || kind === BY_SURNAME_INITIAL ? soughtRearrangedKeys(surname, given) : []),
  ];
  return distinct([...queryKeys(knowledge, query), ...matcher.analyse(query).readings.flatMap(sought)]);
}
