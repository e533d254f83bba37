import { NameCandidates } from './candidates.ts';
import type { ComparedPair, Comparer, Profile } from './comparing.ts';
import { visitFieldBlocks } from './field-blocking.ts';
import { addTo } from './grouping.ts';
import type { Matcher } from './names/matcher.ts';
import { hasName, marksClash, mayPair, type PersonRecord, type Progress, shareARow } from './records.ts';
import { DOUBTFUL_WEIGHT, type Model, weighAgainstStrangers } from './weights.ts';

/** In a longer list, two names that are merely alike are too weak to matter unless something else agrees exactly. */
const MOST_RECORDS_BLOCKED_BY_NAME = 3000;

/** A candidate pair that the defaults weigh less than this is dropped before the learning. */
const HOPELESS_WEIGHT = -8;

/**
 * Visits the candidate pairs of whole rows: those that share a block of values, and those whose names match. The earlier record
 * comes first, and a pair may come more than once. Gives the number of records that were in a block too large to compare in full.
 */
function visitCandidates(
  { fields, profiles }: Comparer,
  matcher: Matcher,
  progress: Progress,
  visit: (a: Profile, b: Profile) => void,
): number {
  function visitBlock(block: Profile[]): void {
    for (const a of block)
      for (const b of block)
        if (a.record.id < b.record.id && mayPair(a.record, b.record) && !shareARow(a.record, b.record))
          visit(a, b);
  }
  const crowded = visitFieldBlocks(fields, profiles, progress, visitBlock);
  if (profiles.length > MOST_RECORDS_BLOCKED_BY_NAME) return crowded;
  const profileOf = ({ id }: PersonRecord): Profile => profiles[id] as Profile;
  const byName = new NameCandidates(matcher, (a, b) => visitBlock([profileOf(a), profileOf(b)]));
  byName.search(profiles.map(({ record }) => record).filter(hasName), progress);
  return byName.crowded.size;
}

/** Compares the candidate pairs, and keeps those that may be one person or one household, each once. */
export function hopefulPairs(
  comparer: Comparer,
  matcher: Matcher,
  defaults: Model,
  progress: Progress,
): { pairs: ComparedPair[]; crowded: number } {
  const pairs: ComparedPair[] = [];
  const keptWith = new Map<Profile, Profile[]>();
  const { fields } = comparer;
  // Relatives must be kept too. If twins were counted and their families were not, the twins would pass for errors.
  const fallsShort = (pair: ComparedPair, least: number): boolean =>
    weighAgainstStrangers(fields, defaults, pair) < least &&
    weighAgainstStrangers(fields, defaults, pair, 'person') < DOUBTFUL_WEIGHT;
  const isHopeless = (atBest: ComparedPair): boolean => fallsShort(atBest, DOUBTFUL_WEIGHT);
  const crowded = visitCandidates(comparer, matcher, progress, (a, b) => {
    if (keptWith.get(a)?.includes(b)) return;
    const pair = comparer.compareUnless(a, b, isHopeless);
    if (!pair || fallsShort(pair, HOPELESS_WEIGHT) || marksClash(a.record, b.record)) return;
    pairs.push(pair);
    addTo(keptWith, a, b);
  });
  return { pairs, crowded };
}
