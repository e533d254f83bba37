import { Bins } from './bins.ts';
import type { GivenKeys } from './given-keys.ts';
import { Grid } from './grid.ts';
import type { Roster } from './roster.ts';

/** The fields of a reading. Its household is twice the number of its surname, and one more where only that very surname will do. */
export const READING = { entry: 0, scope: 1, given: 2, household: 3, isRearranged: 4 } as const;
const WIDTH = Object.keys(READING).length;

const LONGEST = 63;

/** Every reading of every entry. */
export function readingsOf(roster: Roster): Grid {
  const readings = new Grid(WIDTH);
  for (let entry = 0; entry < roster.size; entry++)
    for (const { kind, surname, given } of roster.name(entry).readings) {
      const row = readings.addRow();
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
 * The readings again, so that those which are most alike stand near each other: by scope, then by the second given
 * name, since a crowd shares its first, then by that, and then with the plainest surname first.
 */
export function lineUp(readings: Grid, { enrolment: { scopes, surnames } }: Roster, keys: GivenKeys): Grid {
  const { words } = keys;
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
  sortBy(LONGEST + 1, READING.household, (household) => lengths[household >> 1] as number);
  sortBy(ranks.length + 1, READING.given, (given) => rankOf(keys.first(given)));
  sortBy(ranks.length + 1, READING.given, (given) => rankOf(keys.second(given)));
  sortBy(scopes.values.length, READING.scope, (scope) => scope);
  return readings.inOrder(order);
}
