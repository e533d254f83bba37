import { foldKey } from '@litesets/clean';
import type { Names } from '@litesets/match';

const MOST_NAMED = 3;
/** Below that of any fuzzy match. */
const WEIGHT_OF_A_SUGGESTION = 0.5;

/** Those of the surnames that are near the query's and yet another, the nearest first. */
export function similarSurnames(names: Names, query: string, surnames: Iterable<string>): string[] {
  const parsed = names.parseName(query);
  const text = parsed.surname || parsed.given;
  const suggested = new Set(names.suggest(text, { limit: 20 }).map(foldKey));
  const matcher = names.createMatcher({ fuzzy: true });
  const sought = matcher.surname(text);
  const near = [...surnames].flatMap((surname) => {
    const weight =
      matcher.compareSurnames(sought, matcher.surname(surname)).weight ||
      (suggested.has(foldKey(surname)) ? WEIGHT_OF_A_SUGGESTION : 0);
    return weight > 0 && names.matchNames({ surname: text }, { surname }).outcome === 'different'
      ? { surname, weight }
      : [];
  });
  const byKey = new Map<string, string>();
  for (const { surname } of near.sort((a, b) => b.weight - a.weight))
    if (!byKey.has(foldKey(surname))) byKey.set(foldKey(surname), surname);
  return [...byKey.values()].slice(0, MOST_NAMED);
}
