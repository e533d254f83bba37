import { compareMarks } from './names/marks.ts';
import type { Matcher } from './names/matcher.ts';
import { OUTCOMES, SAME, type Step } from './names/steps.ts';
import type { NamedRecord, Progress, RecordMatch } from './records.ts';

/** A name is held against this many rivals, clusters, and members of each, so that the work stays linear. */
const MOST_COMPARED = 12;
const INITIALS = OUTCOMES.indexOf('initials');
const TYPO = OUTCOMES.indexOf('typo');

export interface NameMatch extends RecordMatch {
  other: NamedRecord;
  /** The place of its outcome in OUTCOMES. */
  rank: number;
}

/** What clustering needs to know of the names. */
export interface NameMatches {
  readonly matcher: Matcher;
  matchesOf(record: NamedRecord): readonly NameMatch[];
  isRival(best: NameMatch, other: NameMatch): boolean;
  /** Whether two names that do not match each other differ only by a slip in typing a third. */
  areSlipsFor(right: NamedRecord, a: NamedRecord, b: NamedRecord): boolean;
}

/** Its leader is first. */
type Cluster = [NamedRecord, ...NamedRecord[]];

/** A name in full counts for most, then an initial, and then a particle. */
function fullness({ name }: NamedRecord): number {
  const [{ surname, given }] = name.readings;
  const ofGiven = given.forenames.keys.reduce((points, key) => points + (key.length > 1 ? 102 : 2), 0);
  return ofGiven + (surname.keys.parts[0]?.part.particle ? 1 : 0);
}

/** Whether it has two mistyped forms that only it can bring together. */
function isMistypedTwice(record: NamedRecord, matches: NameMatches): boolean {
  const typos = matches
    .matchesOf(record)
    .filter(({ rank }) => rank === TYPO)
    .slice(0, MOST_COMPARED);
  return typos.some((a) =>
    typos.some((b) => matches.isRival(a, b) && matches.areSlipsFor(record, a.other, b.other)),
  );
}

/** Whether a match says too little: Pat's with Patrick beside Patricia, or a plain name's with a Jnr beside a Snr. */
function isDoubtful(record: NamedRecord, match: NameMatch, matches: NameMatches): boolean {
  return matches
    .matchesOf(record)
    .slice(0, MOST_COMPARED)
    .some(
      (other) =>
        (match.rank > INITIALS || compareMarks(match.other.name, other.other.name) !== SAME) &&
        matches.isRival(match, other) &&
        !matches.areSlipsFor(record, match.other, other.other),
    );
}

/** The first clusters in which it has a sound match, if their leaders match it too. The best is first. */
function clustersNear(
  record: NamedRecord,
  matches: NameMatches,
  clusterOf: Map<NamedRecord, Cluster>,
): { cluster: Cluster; step: Step }[] {
  const { matcher } = matches;
  const near: { cluster: Cluster; step: Step }[] = [];
  for (const match of matches.matchesOf(record)) {
    const cluster = clusterOf.get(match.other);
    if (!cluster || near.some((other) => other.cluster === cluster)) continue;
    const step = matcher.compare(cluster[0].name, record.name);
    if (!step || isDoubtful(record, match, matches)) continue;
    if (isDoubtful(match.other, { ...match, other: record }, matches)) continue;
    if (near.push({ cluster, step }) === MOST_COMPARED) break;
  }
  return near.sort(
    (a, b) =>
      (matcher.isFuzzy ? b.step.weight - a.step.weight : 0) ||
      a.step.rank - b.step.rank ||
      a.cluster[0].id - b.cluster[0].id,
  );
}

function fitsEveryMember(record: NamedRecord, [leader, ...members]: Cluster, matches: NameMatches): boolean {
  return members.every((member, place) =>
    place < MOST_COMPARED
      ? matches.matcher.compare(member.name, record.name) || matches.areSlipsFor(leader, member, record)
      : compareMarks(member.name, record.name) === SAME,
  );
}

function chooseCluster(
  record: NamedRecord,
  matches: NameMatches,
  clusterOf: Map<NamedRecord, Cluster>,
): Cluster | undefined {
  let byInitial: Cluster | undefined;
  for (const { cluster, step } of clustersNear(record, matches, clusterOf)) {
    if ((byInitial && step.rank > INITIALS) || !fitsEveryMember(record, cluster, matches)) continue;
    // An initial that fits several people says nothing about which.
    if (byInitial) return undefined;
    if (step.rank !== INITIALS) return cluster;
    byInitial = cluster;
  }
  return byInitial;
}

/** Fuller names lead the clusters, so that A. O'Shea cannot chain Ann to Aoife, nor Neill O'Neill to McNeill. */
export function* clusterByName(
  records: NamedRecord[],
  matches: NameMatches,
  progress: Progress,
): Generator<NamedRecord[]> {
  const matched: { record: NamedRecord; points: number }[] = [];
  for (const record of records) {
    if (matches.matchesOf(record).length === 0) yield [record];
    else matched.push({ record, points: fullness(record) + (isMistypedTwice(record, matches) ? 0.5 : 0) });
  }
  const clusterOf = new Map<NamedRecord, Cluster>();
  for (const { record } of matched.toSorted((a, b) => b.points - a.points)) {
    progress('grouping', clusterOf.size, matched.length);
    const cluster = chooseCluster(record, matches, clusterOf);
    cluster?.push(record);
    clusterOf.set(record, cluster ?? [record]);
  }
  for (const { record } of matched) {
    const cluster = clusterOf.get(record) as Cluster;
    if (cluster[0] === record) yield cluster;
  }
}
