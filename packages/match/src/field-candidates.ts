import { NameCandidates } from './candidates.ts';
import type { Comparer, Profile } from './comparing.ts';
import { fieldBlocks } from './field-blocking.ts';
import type { Matcher } from './names/matcher.ts';
import { hasName, mayPair, type PersonRecord, type Progress } from './records.ts';

/** In a longer list, two names that are merely alike are too weak to matter unless something else agrees exactly. */
const MOST_RECORDS_BLOCKED_BY_NAME = 3000;

/**
 * Visits each candidate pair of whole rows once: those that share a block of values, and those whose names match. Gives the
 * number of records that were in a block too large to compare in full.
 */
export function visitCandidates(
  { fields, profiles }: Comparer,
  matcher: Matcher,
  progress: Progress,
  visit: (a: Profile, b: Profile) => void,
): number {
  const { blocks, crowded } = fieldBlocks(fields, profiles);
  let crowdedCount = crowded.length;
  if (profiles.length <= MOST_RECORDS_BLOCKED_BY_NAME) {
    const profileOf = ({ id }: PersonRecord): Profile => profiles[id] as Profile;
    const byName = new NameCandidates(matcher, (a, b) => blocks.push([profileOf(a), profileOf(b)]));
    byName.search(profiles.map(({ record }) => record).filter(hasName), progress);
    crowdedCount = byName.crowded.size;
  }

  const blocksOf: Profile[][][] = profiles.map(() => []);
  for (const block of blocks) for (const { record } of block) blocksOf[record.id]?.push(block);
  const lastMetBy = new Int32Array(profiles.length).fill(-1);
  for (const [id, a] of profiles.entries()) {
    progress('comparing rows', id, profiles.length);
    for (const block of blocksOf[id] ?? [])
      for (const b of block) {
        const other = b.record;
        if (other.id <= id || lastMetBy[other.id] === id) continue;
        lastMetBy[other.id] = id;
        const isOneRow = a.record.side === other.side && a.record.rows[0] === other.rows[0];
        if (mayPair(a.record, other) && !isOneRow) visit(a, b);
      }
  }
  return crowdedCount;
}
