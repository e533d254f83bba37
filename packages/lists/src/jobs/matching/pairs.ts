import { DIFFERENT, type Step } from '@litesets/names';
import type { Reporter } from '../../job.ts';
import { Bins } from './bins.ts';
import { GivenIndex } from './given-index.ts';
import { GivenKeys } from './given-keys.ts';
import { lineUp } from './lineup.ts';
import type { Roster } from './roster.ts';
import { type Block, surnameBlocks } from './surname-blocks.ts';

/** The readings of some households, ascending. */
function gather(readings: Bins, households: Block['filed']): Int32Array {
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
  const keys = new GivenKeys(roster);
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

  const related = new Map<number, boolean>();
  const places = new Int32Array(households * 2);

  function areRelated(a: number, b: number): boolean {
    if (a === b) return block.isPlaceFor(a, b);
    const pair = (places[a * 2] as number) * block.filed.length + (places[b * 2 + 1] as number);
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
    if (isOneList && !isRearranged[one] && other >= one) return;
    if (entry[one] === entry[other] || !areRelated(household[one] as number, household[other] as number))
      return;
    if (
      matcher.compareGiven(roster.given(given[one] as number), roster.given(given[other] as number)).rank ===
      DIFFERENT
    )
      return;
    const step = roster.compare(entry[one] as number, entry[other] as number);
    if (step) found(entry[one] as number, entry[other] as number, step);
  }

  for (block of surnameBlocks(roster, filed, seeking, progress)) {
    if (block.filed.length === 0) continue;
    if (related.size > 0) related.clear();
    for (let at = 0; at < block.seeking.length; at++) places[(block.seeking[at] as number) * 2] = at;
    for (let at = 0; at < block.filed.length; at++) places[(block.filed[at] as number) * 2 + 1] = at;
    const [others, ones] = [gather(filed, block.filed), gather(seeking, block.seeking)];
    for (let at = 0, start = 0, end = 0; at < ones.length; at++) {
      const one = ones[at] as number;
      const isNewScope = at === 0 || scope[one] !== scope[ones[at - 1] as number];
      if (isNewScope) {
        for (
          start = end;
          start < others.length && (scope[others[start] as number] as number) < (scope[one] as number);
        )
          start++;
        for (end = start; end < others.length && scope[others[end] as number] === scope[one]; ) end++;
      }
      if (start === end) continue;
      if (isNewScope) index.fill(others.subarray(start, end));
      index.search(one);
    }
  }
}
