import { DIFFERENT, type Step } from '@litesets/names';
import type { Reporter } from '../../job.ts';
import { Bins } from './bins.ts';
import { GivenIndex } from './given-index.ts';
import { GivenKeys } from './given-keys.ts';
import { lineUp } from './lineup.ts';
import type { Roster } from './roster.ts';
import { type Block, surnameBlocks } from './surname-blocks.ts';

/** A key that more surnames and more readings than these share says so little that the first given names must be the same. */
const [VAGUE_SURNAMES, VAGUE_READINGS] = [60, 600];

/** The readings of some households, ascending. `places` gets the place of each household among them. */
function gather(readings: Bins, households: Block['filed'], places: Int32Array): Int32Array {
  for (let at = 0; at < households.length; at++) places[households[at] as number] = at;
  if (households.length === 1) return readings.of(households[0] as number);
  let size = 0;
  for (const household of households) size += readings.size(household);
  const all = new Int32Array(size);
  for (const household of households)
    for (let at = readings.start(household); at < readings.start(household + 1); at++)
      all[--size] = readings.items[at] as number;
  return all.sort();
}

/**
 * Calls `found` for the pairs of entries that match, now and then twice for one pair. With `firstRight`, the entries
 * before that one are paired only with the rest, and are passed first.
 *
 * Two readings are compared only if they share a scope, a key of the surname and a key of the given names.
 */
export function findPairs(
  roster: Roster,
  firstRight: number | undefined,
  progress: Reporter['progress'],
  found: (one: number, other: number, step: Step) => void,
): void {
  const { matcher } = roster;
  const keys = new GivenKeys(roster, progress);
  const { entry, scope, given, household, isRearranged } = lineUp(roster, keys);
  const households = roster.surnames.values.length * 2;
  const byHousehold = (isIn: (reading: number) => boolean): Bins =>
    new Bins(
      household.map((number, reading) => (isIn(reading) ? number : -1)),
      households,
    );
  const isOneList = firstRight === undefined;
  // In one list it is enough that a rearranged reading seeks the others, and that a later one seeks the earlier.
  const filed = byHousehold((reading) =>
    isOneList ? !isRearranged[reading] : (entry[reading] as number) >= firstRight,
  );
  const seeking = byHousehold((reading) => isOneList || (entry[reading] as number) < firstRight);
  const index = new GivenIndex(keys, given, meet);
  let block: Block;
  /** What is known of pairs of households in this block, by their places in it. */
  const related = new Map<number, boolean>();
  const [seekingPlaces, filedPlaces] = [new Int32Array(households), new Int32Array(households)];

  function areRelated(a: number, b: number): boolean {
    if (a === b) return block.isPlaceFor(a, b);
    const pair = (seekingPlaces[a] as number) * block.filed.length + (filedPlaces[b] as number);
    let answer = related.get(pair);
    if (answer === undefined) {
      answer =
        block.isPlaceFor(a, b) &&
        matcher.compareSurnames(roster.surname(a >> 1), roster.surname(b >> 1)).rank < DIFFERENT;
      related.set(pair, answer);
    }
    return answer;
  }

  function meet(one: number, other: number): void {
    if (isOneList && other >= one && !isRearranged[one]) return;
    if (!keys.mayAgree(given[one] as number, given[other] as number)) return;
    if (!areRelated(household[one] as number, household[other] as number)) return;
    const givens = matcher.compareGiven(
      roster.given(given[one] as number),
      roster.given(given[other] as number),
    );
    if (givens.rank === DIFFERENT || entry[one] === entry[other]) return;
    const step = roster.compare(entry[one] as number, entry[other] as number);
    if (step) found(entry[one] as number, entry[other] as number, step);
  }

  /** The first place from `start` on whose reading is in this scope or a later one. */
  function reach(readings: Int32Array, start: number, least: number): number {
    let place = start;
    while (place < readings.length && (scope[readings[place] as number] as number) < least) place++;
    return place;
  }

  for (block of surnameBlocks(roster, filed, seeking, progress)) {
    if (related.size > 0) related.clear();
    const others = gather(filed, block.filed, filedPlaces);
    const ones = gather(seeking, block.seeking, seekingPlaces);
    const isVague = roster.isFuzzy && block.filed.length > VAGUE_SURNAMES;
    for (let at = 0, end = 0; at < ones.length; ) {
      const current = scope[ones[at] as number] as number;
      const start = reach(others, end, current);
      const last = reach(ones, at, current + 1);
      end = reach(others, start, current + 1);
      if (start < end) index.fill(others.subarray(start, end));
      for (; at < last; at++)
        if (start < end) index.search(ones[at] as number, isVague && end - start > VAGUE_READINGS);
    }
  }
}
