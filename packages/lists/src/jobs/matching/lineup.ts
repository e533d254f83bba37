import { Bins } from './bins.ts';
import type { GivenWords } from './given-words.ts';
import { Grid } from './grid.ts';
import type { Roster } from './roster.ts';

export const READING = {
  entry: 0,
  scope: 1,
  given: 2,
  /** Twice the number of the surname, and one more where only that very surname will do. */
  household: 3,
  isRearranged: 4,
  /** The rest is left to GivenKeys. The first two words of the given names, and those as one; or negative. */
  first: 5,
  second: 6,
  joined: 7,
  /** The key of all the words run together, where there are several. */
  whole: 8,
  /** Where there are just two, the key of the second one's first letter, and else 0. */
  pairLetter: 9,
} as const;
const WIDTH = Object.keys(READING).length;

const LONGEST = 63;
const TEXT_BINS = 4096;

/** Every reading of every entry. */
export function readingsOf(roster: Roster): Grid {
  const readings = new Grid(
    WIDTH,
    roster.enrolment.further.reduce((sum, { length }) => sum + length, roster.size),
  );
  let row = -1;
  for (let entry = 0; entry < roster.size; entry++)
    for (const { kind, surname, given } of roster.name(entry).readings) {
      row++;
      readings.set(row, READING.entry, entry);
      readings.set(row, READING.scope, roster.scope(entry));
      readings.set(row, READING.given, given);
      readings.set(row, READING.household, surname * 2 + Number(!kind.isLoose));
      readings.set(row, READING.isRearranged, Number(kind.isRearranged));
    }
  return readings;
}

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
 * Orders the readings so that those which are most alike stand near each other: by scope, then by the second given
 * name, since a crowd shares its first, then by that, and then with the plainest surname first. Two lists `hasTwins`: entries of
 * the same text, which must meet however many others are as like them.
 */
export function lineUp(readings: Grid, roster: Roster, words: GivenWords, hasTwins: boolean): void {
  const { scopes, surnames } = roster.enrolment;
  const ranks = ranksOf(words.keyOf.map((_, word) => words.spelling(word)));
  const rankOf = (word: number): number => (word < 0 ? 0 : (ranks[word] as number) + 1);
  const lengths = Uint8Array.from(surnames.values, ({ length }) => Math.min(length, LONGEST));
  let order: Int32Array = new Int32Array(readings.size).map((_, reading) => reading);
  function sortBy(count: number, field: number, binOf: (value: number) => number): void {
    if (count < 2) return;
    const bins = readings.column(field).map(binOf);
    order = new Bins(
      order.map((reading) => bins[reading] as number),
      count,
      order,
    ).items;
  }
  if (hasTwins) sortBy(TEXT_BINS, READING.entry, (entry) => roster.textHash(entry) & (TEXT_BINS - 1));
  sortBy(LONGEST + 1, READING.household, (household) => lengths[household >> 1] as number);
  sortBy(ranks.length + 1, READING.first, rankOf);
  sortBy(ranks.length + 1, READING.second, rankOf);
  sortBy(scopes.values.length, READING.scope, (scope) => scope);
  readings.reorder(order);
}
