import { findPrefix, formsWithPrefix, lenite } from '@litesets/names/irish-grammar';
import { irishPrefixes, joinedPrefixes, type Knowledge } from '@litesets/names/lexicon/knowledge';
import { attachedLength } from '@litesets/names/parse/attached-particle';
import { parseAny } from '@litesets/names/parse/fields';
import type { Name } from '@litesets/names/types';
import { asSurnameAlone, readings } from '../names/readings.ts';
import { type PartKeys, type SurnameKeys, spellingKey, surnameKeys } from '../names/surname-keys.ts';
import { translationKeys } from '../names/translations.ts';
import { formerSurnames } from './former-surnames.ts';

/**
 * The version of the search and sort keys that users store.
 *
 * Stored keys always include the surname as it was spelt, which needs no data. All that the dataset
 * knows is applied to the query, so a later release finds more, and never less, under the same keys.
 */
export const KEY_VERSION = 1;

/** Marks a core that had a particle. Only a query without one asks for it, so O'Neill does not find McNeill. */
export const CORE_MARK = '~';

/** The spellings of the other genders, which meet a name that is not recognised as Irish, such as OBRIAIN or Mac Phaidin. */
function genderedSpellings(knowledge: Knowledge, { part }: PartKeys): string[] {
  const found =
    part.irishFamily === undefined ? undefined : findPrefix(knowledge.index(irishPrefixes), part.particle);
  if (!found) return [];
  const { prefix } = found;
  const { male, wife, daughter } = formsWithPrefix(prefix, part.stem, true);
  const lenitedMale = prefix.mutation === 'lenition-except-c-g' ? [prefix.family + lenite(part.stem)] : [];
  return [male, wife, daughter, ...lenitedMale].map(spellingKey);
}

export function storedKeys(knowledge: Knowledge, { folded, whole, parts }: SurnameKeys): string[] {
  const keys = [whole, folded.replace(/^MC/, 'MAC')];
  for (const part of parts)
    keys.push(
      part.key,
      part.family,
      ...genderedSpellings(knowledge, part),
      ...part.cores.map((core) => CORE_MARK + core),
    );
  return keys;
}

const prefixSpellings = (knowledge: Knowledge): string[] => [
  ...new Set(knowledge.index(joinedPrefixes).map(spellingKey)),
];

/** OSULLIVAN may have been stored before it was known to hold a particle. OLIVER is not known to, and is not asked for. */
function joinedSpellings(knowledge: Knowledge, key: string): string[] {
  return knowledge
    .index(prefixSpellings)
    .map((prefix) => prefix + key)
    .filter((joined) => attachedLength(knowledge, joined) > 0);
}

export function soughtKeys(knowledge: Knowledge, surname: SurnameKeys): string[] {
  const { linked } = knowledge.index(translationKeys);
  const keys = storedKeys(knowledge, surname).filter((key) => !key.startsWith(CORE_MARK));
  for (const key of [...keys]) for (const other of linked.get(key) ?? []) keys.push(other);
  for (const part of surname.parts) {
    if (part.cores.length > 0) keys.push(...part.cores);
    else keys.push(CORE_MARK + part.key, ...joinedSpellings(knowledge, part.key));
  }
  return keys;
}

export const distinct = (keys: string[]): string[] =>
  [...new Set(keys)].filter((key) => key !== '' && key !== CORE_MARK);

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
