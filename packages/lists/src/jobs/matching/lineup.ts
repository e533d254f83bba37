import { READING_KINDS } from '@litesets/names';
import { Bins } from './bins.ts';
import type { GivenKeys } from './given-keys.ts';
import type { Roster } from './roster.ts';

/** A roster's readings, numbered again so that those which are most alike stand near each other. */
export interface Lineup {
  entry: Int32Array;
  scope: Int32Array;
  given: Int32Array;
  /** Twice the number of the surname, and one more where only that very surname will do. */
  household: Int32Array;
  isRearranged: Int32Array;
}

const LONGEST = 63;

function ranksOf(keys: string[]): Int32Array {
  const order = keys.map((_, index) => index);
  order.sort((a, b) => ((keys[a] as string) < (keys[b] as string) ? -1 : Number(keys[a] !== keys[b])));
  const ranks = new Int32Array(keys.length);
  order.forEach((index, place) => {
    const before = order[place - 1] as number;
    ranks[index] = place > 0 && keys[index] === keys[before] ? (ranks[before] as number) : place;
  });
  return ranks;
}

/**
 * By scope, then by the second given name, since a crowd shares its first, then by that, and then with the plainest
 * surname first.
 */
export function lineUp(
  { readings, scopeOf, scopes, surnames }: Roster,
  { words, first, second }: GivenKeys,
): Lineup {
  const { entry, kind, surname, given } = readings;
  const ranks = ranksOf(words.keyOf.map((_, word) => words.spelling(word)));
  const lengths = surnames.values.map(({ length }) => Math.min(length, LONGEST));
  let order: Int32Array = new Int32Array(entry.length).map((_, reading) => reading);
  const column = (value: (reading: number) => number | undefined): Int32Array =>
    order.map(value as (reading: number) => number);
  function sortBy(count: number, value: (reading: number) => number | undefined): void {
    if (count > 1) order = new Bins(column(value), count, order).items;
  }
  const scopeAt = (reading: number): number | undefined => scopeOf[entry[reading] as number];
  const rankIn = (place: Int32Array) => (reading: number) => {
    const word = place[given[reading] as number] as number;
    return word < 0 ? 0 : (ranks[word] as number) + 1;
  };
  sortBy(LONGEST + 1, (reading) => lengths[surname[reading] as number]);
  sortBy(ranks.length + 1, rankIn(first));
  sortBy(ranks.length + 1, rankIn(second));
  sortBy(scopes.values.length, scopeAt);
  const kindAt = (reading: number) => READING_KINDS[kind[reading] as number];
  return {
    entry: column((reading) => entry[reading]),
    scope: column(scopeAt),
    given: column((reading) => given[reading]),
    household: column((reading) => (surname[reading] as number) * 2 + Number(!kindAt(reading)?.isLoose)),
    isRearranged: column((reading) => Number(kindAt(reading)?.isRearranged)),
  };
}
