import { foldKey } from '@litesets/clean';
import { READING_KINDS } from '@litesets/names';
import { Bins } from './bins.ts';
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

/** A crowd shares its first given name, so it is the later ones that tell its members apart. */
function laterNamesFirst(given: string): string {
  const end = given.search(/[ -]/);
  return end < 0 ? ` ${foldKey(given)}` : `${foldKey(given.slice(end))} ${foldKey(given.slice(0, end))}`;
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

/** By scope, then by given names, then with the plainest surname first. */
export function lineUp({ readings, scopeOf, scopes, givens, surnames }: Roster): Lineup {
  const { entry, kind, surname, given } = readings;
  const ranks = ranksOf(givens.values.map(laterNamesFirst));
  const lengths = surnames.values.map(({ length }) => Math.min(length, LONGEST));
  let order = new Bins(
    surname.map((number) => lengths[number] as number),
    LONGEST + 1,
  ).items;
  const column = (value: (reading: number) => number | undefined): Int32Array =>
    order.map(value as (reading: number) => number);
  const scopeAt = (reading: number): number | undefined => scopeOf[entry[reading] as number];
  order = new Bins(
    column((reading) => ranks[given[reading] as number]),
    ranks.length,
    order,
  ).items;
  if (scopes.values.length > 1) order = new Bins(column(scopeAt), scopes.values.length, order).items;
  const kindAt = (reading: number) => READING_KINDS[kind[reading] as number];
  return {
    entry: column((reading) => entry[reading]),
    scope: column(scopeAt),
    given: column((reading) => given[reading]),
    household: column((reading) => (surname[reading] as number) * 2 + Number(!kindAt(reading)?.isLoose)),
    isRearranged: column((reading) => Number(kindAt(reading)?.isRearranged)),
  };
}
