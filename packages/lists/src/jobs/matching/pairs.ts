import { DIFFERENT, type Step } from '@litesets/names';
import type { Reporter } from '../../job.ts';
import { Bins } from './bins.ts';
import { GivenIndex } from './given-index.ts';
import { GivenKeys } from './given-keys.ts';
import { lineUp, READING, readingsOf } from './lineup.ts';
import { PairMemo } from './pair-memo.ts';
import type { Roster } from './roster.ts';
import { type Block, surnameBlocks } from './surname-blocks.ts';

/** A key that more surnames and more readings than these share says so little that the first given names must be the same. */
const [VAGUE_SURNAMES, VAGUE_READINGS] = [60, 600];
/** Pairs of households that are remembered within a block. */
const MOST_REMEMBERED = 2 ** 16;

/** To see that two households belong in another block costs about as much as to file or seek this many readings. */
const [PLACE_COST, COMPARISON_COST] = [0.1, 8];

/** The readings of some households, ascending. */
function gather(readings: Bins, households: Block['filed']): Int32Array {
  return households.length === 1 ? readings.of(households[0] as number) : readings.ofAll(households).sort();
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
  const { parts, enrolment } = roster;
  const readings = readingsOf(roster);
  const keys = new GivenKeys(enrolment, readings, progress);
  const isOneList = firstRight === undefined;
  lineUp(readings, roster, keys.words, !isOneList);
  const isRearranged = (reading: number): boolean => readings.get(reading, READING.isRearranged) === 1;
  const isRight = (reading: number): boolean =>
    !isOneList && readings.get(reading, READING.entry) >= firstRight;
  const byHousehold = (isIn: (reading: number) => boolean): Bins =>
    new Bins(
      readings.column(READING.household).map((household, reading) => (isIn(reading) ? household : -1)),
      enrolment.surnames.values.length * 2,
    );
  // In one list it is enough that a rearranged reading seeks the others, and that a later one seeks the earlier.
  const filed = byHousehold((reading) => (isOneList ? !isRearranged(reading) : isRight(reading)));
  const seeking = byHousehold((reading) => !isRight(reading));
  const index = new GivenIndex(keys, meet);
  let block: Block;
  let blockNumber = 0;
  /** For pairs of households: twice the number of the block that last asked, and one more if they are related there. */
  const related = new PairMemo(Math.min(readings.size * 8, MOST_REMEMBERED));

  function areRelated(a: number, b: number): boolean {
    if (a === b) return block.isPlaceFor(a, b);
    const known = related.get(a, b);
    if (known >> 1 === blockNumber) return known % 2 === 1;
    const answer =
      block.isPlaceFor(a, b) &&
      parts.compareSurnames(Math.max(a, b) >> 1, Math.min(a, b) >> 1).rank < DIFFERENT;
    related.set(a, b, blockNumber * 2 + Number(answer));
    return answer;
  }

  function meet(one: number, other: number): void {
    if (isOneList && other >= one && !isRearranged(one)) return;
    if (!keys.mayAgree(one, other)) return;
    if (!areRelated(readings.get(one, READING.household), readings.get(other, READING.household))) return;
    const a = readings.get(one, READING.entry);
    const b = readings.get(other, READING.entry);
    const step = a !== b && roster.compare(a, b);
    if (step) found(a, b, step);
  }

  /** Leaves out those that have no partner here, where it is quicker to ask than to go through their readings. */
  function withPartners(
    households: Int32Array,
    held: Bins,
    partners: Int32Array,
    pair: (household: number, partner: number) => [number, number],
  ): Int32Array {
    return households.filter((household) => {
      const budget = held.size(household) / partners.length;
      if (budget < PLACE_COST) return true;
      return partners.some((partner) =>
        budget < COMPARISON_COST
          ? block.isPlaceFor(...pair(household, partner))
          : areRelated(...pair(household, partner)),
      );
    });
  }

  /** The first place from `start` on whose reading is in this scope or a later one. */
  function reach(some: Int32Array, start: number, least: number): number {
    let place = start;
    while (place < some.length && readings.get(some[place] as number, READING.scope) < least) place++;
    return place;
  }

  for (block of surnameBlocks(enrolment, filed, seeking, progress)) {
    blockNumber++;
    const hosts = withPartners(block.filed, filed, block.seeking, (host, seeker) => [seeker, host]);
    if (hosts.length === 0) continue;
    const others = gather(filed, hosts);
    const ones = gather(
      seeking,
      withPartners(block.seeking, seeking, hosts, (seeker, host) => [seeker, host]),
    );
    const isVague = parts.isFuzzy && block.filed.length > VAGUE_SURNAMES;
    for (let at = 0, end = 0; at < ones.length; ) {
      const current = readings.get(ones[at] as number, READING.scope);
      const start = reach(others, end, current);
      const last = reach(ones, at, current + 1);
      end = reach(others, start, current + 1);
      if (start < end) index.fill(others.subarray(start, end));
      for (; at < last; at++)
        if (start < end) index.search(ones[at] as number, isVague && end - start > VAGUE_READINGS);
    }
  }
}
