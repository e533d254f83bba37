import { foldKey, repairText } from '@litesets/clean';
import { checkLimit, checkText } from '@litesets/names/input';
import { type Entry, entriesBySurname } from '@litesets/names/lexicon/entries';
import type { Knowledge } from '@litesets/names/lexicon/knowledge';
import type { LimitOptions } from '@litesets/names/types';
import { editDistance } from '../names/edit-distance.ts';
import { isListedVariant } from '../names/fuzzy/surname-groups.ts';
import { spellingKey } from '../names/surname-keys.ts';

const DEFAULT_LIMIT = 5;

const keyedEntries = (knowledge: Knowledge): [string, Entry][] =>
  Array.from(knowledge.index(entriesBySurname).values(), (entry) => [spellingKey(entry.surname), entry]);

export function suggest(knowledge: Knowledge, surname: string, options?: LimitOptions): string[] {
  const limit = checkLimit(options, DEFAULT_LIMIT);
  const text = repairText(checkText(surname));
  const key = spellingKey(text);
  const bound = key.length < 3 ? 0 : key.length < 5 ? 1 : 2;
  // Among equals: the prefix as it was typed, then the commoner name.
  const otherPrefix = ({ surname: listed }: Entry): number =>
    Number(foldKey(listed).slice(0, 2) !== foldKey(text).slice(0, 2));
  // A rare spelling such as O'Shanessy counts as a slip itself, unless it is just what was typed.
  const penalty = ({ surname: listed, censusRank }: Entry): number =>
    Number(censusRank === Infinity && listed !== text && isListedVariant(knowledge, listed));
  return knowledge
    .index(keyedEntries)
    .map(([listed, entry]) => ({ entry, distance: editDistance(key, listed, bound) }))
    .filter(({ distance }) => distance <= bound)
    .map(({ entry, distance }) => ({ entry, distance: distance + penalty(entry) }))
    .sort(
      (a, b) =>
        a.distance - b.distance ||
        otherPrefix(a.entry) - otherPrefix(b.entry) ||
        a.entry.censusRank - b.entry.censusRank ||
        0,
    )
    .slice(0, limit)
    .map(({ entry }) => entry.surname);
}
