import type { Reporter } from '../../job.ts';
import { Bins } from './bins.ts';
import { Edges } from './edges.ts';
import { GivenIndex } from './given-index.ts';
import { GivenKeys } from './given-keys.ts';
import { Kinship } from './kinship.ts';
import { lineUp, READING, readingsOf } from './lineup.ts';
import type { Roster } from './roster.ts';
import { surnameBlocks } from './surname-blocks.ts';

/** A key that more surnames and more readings than these share says so little that the first given names must be the same. */
const [VAGUE_SURNAMES, VAGUE_READINGS] = [60, 600];

/**
 * The matches of each entry. With `firstRight`, only those that the entries before that one have among the rest.
 *
 * Two readings are compared only if they share a scope, a key of the surname and a key of the given names.
 */
export function findPairs(roster: Roster, progress: Reporter['progress'], firstRight?: number): Edges {
  const { parts, enrolment } = roster;
  const readings = readingsOf(roster);
  const keys = new GivenKeys(enrolment, readings, progress);
  const isOneList = firstRight === undefined;
  lineUp(readings, roster, keys.words, !isOneList);
  const isRearranged = (reading: number): boolean => readings.get(reading, READING.isRearranged) === 1;
  const isRight = (reading: number): boolean =>
    !isOneList && readings.get(reading, READING.entry) >= firstRight;
  const households = enrolment.surnames.values.length * 2;
  const byHousehold = (isIn: (reading: number) => boolean): Bins =>
    new Bins(
      readings.column(READING.household).map((household, reading) => (isIn(reading) ? household : -1)),
      households,
    );
  // In one list it is enough that a rearranged reading seeks the others, and that a later one seeks the earlier.
  const filed = byHousehold((reading) => (isOneList ? !isRearranged(reading) : isRight(reading)));
  const seeking = byHousehold((reading) => !isRight(reading));
  const edges = new Edges();
  const index = new GivenIndex(keys, readings.size, meet);
  const kinship = new Kinship(parts, households);

  function meet(one: number, other: number): void {
    if (isOneList && other >= one && !isRearranged(one)) return;
    if (!keys.mayAgree(one, other)) return;
    if (!kinship.areRelated(readings.get(one, READING.household), readings.get(other, READING.household)))
      return;
    const a = readings.get(one, READING.entry);
    const b = readings.get(other, READING.entry);
    const step = a !== b && roster.compare(a, b);
    if (step) edges.add(a, b, step);
  }

  /** The first place from `start` on whose reading is in this scope or a later one. */
  function reach(some: Int32Array, start: number, least: number): number {
    let place = start;
    while (place < some.length && readings.get(some[place] as number, READING.scope) < least) place++;
    return place;
  }

  for (const block of surnameBlocks(enrolment, filed, seeking, progress)) {
    kinship.open(block);
    const others = filed.ofAll(block.filed).sort();
    const ones = seeking.ofAll(block.seeking).sort();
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
  edges.close(roster.size, isOneList);
  return edges;
}
