import { Clusters, type Judge, type Link } from './cluster.ts';
import { type ComparedPair, Comparer, type EvidenceField, GIVEN_FIELD, type Profile } from './comparing.ts';
import { hopefulPairs } from './field-candidates.ts';
import { GIVEN_INITIAL, isSlipFor, NameComparer } from './fields/person-name.ts';
import { addTo } from './grouping.ts';
import { FEWEST_RECORDS_TO_LEARN_FROM, learn } from './learning.ts';
import type { Names } from './library.ts';
import type { Matcher } from './names/matcher.ts';
import { outcomeOf } from './names/steps.ts';
import { reasonFor } from './reasons.ts';
import {
  type Matching,
  marksClash,
  type PersonRecord,
  type Progress,
  type RecordMatch,
  shareARow,
  type Verdict,
} from './records.ts';
import {
  CLEAR_LEAD,
  DOUBTFUL_WEIGHT,
  defaultModel,
  JOINING_WEIGHT,
  type Model,
  priorOf,
  probabilityOf,
  weigh,
  weighAgainstRelatives,
  weighAgainstStrangers,
} from './weights.ts';

/** Two clusters whose pairs weigh less than this on average are two people. */
const TWO_PEOPLE_WEIGHT = -4;
/** A level with this personal weight or less shows two people, as another given name does and another address does not. */
const TELLING_WEIGHT = -8;
/** The marks of a large cluster are those of its first members. */
const MOST_MARKS_COMPARED = 50;

/** A person's verdict on two records, which the evidence does not overrule. */
export interface Decision {
  a: PersonRecord;
  b: PersonRecord;
  isSame: boolean;
}

export interface EvidenceMatch extends RecordMatch {
  /** Whether it is likely enough to be joined. */
  isLikely: boolean;
}

/** How many pairs there are, and how many of them are expected to be one person before the list has been seen. */
function expectedPairs(profiles: Profile[]): { pairs: number; matches: number } {
  const count = profiles.length;
  const right = profiles.filter(({ record }) => record.side === 'right').length;
  return right > 0
    ? { pairs: right * (count - right), matches: Math.max(Math.min(right, count - right), 1) / 2 }
    : { pairs: (count * (count - 1)) / 2, matches: Math.max(count / 10, 1) };
}

/** Matches records by all of their fields. The strength of a match is its weight against two strangers. */
export class EvidenceMatching implements Matching<EvidenceMatch>, Judge {
  readonly crowded: number;
  readonly #model: Model;
  readonly #decisions: Decision[];
  readonly #comparer: Comparer;
  readonly #matcher: Matcher;
  readonly #progress: Progress;
  readonly #matches = new Map<PersonRecord, EvidenceMatch[]>();
  readonly #decidedApart = new Map<PersonRecord, PersonRecord[]>();
  /** Their given name is a slip for that of a match, so it cannot show that they are not someone else too. */
  readonly #mistyped = new Set<PersonRecord>();
  #clusters: Clusters | undefined;

  constructor(comparer: Comparer, matcher: Matcher, decisions: Decision[], progress: Progress) {
    const { fields, profiles } = comparer;
    this.#comparer = comparer;
    this.#matcher = matcher;
    this.#progress = progress;
    this.#decisions = decisions;
    const expected = expectedPairs(profiles);
    const defaults = defaultModel(fields, priorOf(expected.matches, expected.pairs));
    const { pairs, crowded } = hopefulPairs(comparer, matcher, defaults, progress);
    this.crowded = crowded;
    const isLong = profiles.length >= FEWEST_RECORDS_TO_LEARN_FROM;
    this.#model = isLong ? learn(comparer, defaults, pairs, expected.pairs) : defaults;
    for (const pair of pairs) this.#keepIfPossible(pair);
    for (const decision of decisions) this.#obey(decision);
    for (const matches of this.#matches.values())
      matches.sort((x, y) => (x.strength === y.strength ? x.other.id - y.other.id : y.strength - x.strength));
  }

  /** False for a list whose given names are so often wrong that twins cannot be told from duplicates. */
  get keepsRelativesApart(): boolean {
    return this.#model.personalPrior !== Infinity;
  }

  #keepIfPossible(pair: ComparedPair): void {
    const { fields } = this.#comparer;
    const strength = weighAgainstStrangers(fields, this.#model, pair);
    const weight = Math.min(strength, weighAgainstRelatives(fields, this.#model, pair));
    if (weight < DOUBTFUL_WEIGHT) return;
    const isLikely = weight >= JOINING_WEIGHT;
    addTo(this.#matches, pair.a.record, { other: pair.b.record, strength, isLikely });
    addTo(this.#matches, pair.b.record, { other: pair.a.record, strength, isLikely });
    if (isLikely && isSlipFor(pair.a.name, pair.b.name)) this.#mistyped.add(pair.a.record);
    if (isLikely && isSlipFor(pair.b.name, pair.a.name)) this.#mistyped.add(pair.b.record);
  }

  #obey({ a, b, isSame }: Decision): void {
    for (const [record, other] of [
      [a, b],
      [b, a],
    ] as const) {
      const rest = this.possibleMatchesOf(record).filter((match) => match.other !== other);
      this.#matches.set(record, isSame ? [...rest, { other, strength: Infinity, isLikely: true }] : rest);
      if (!isSame) addTo(this.#decidedApart, record, other);
    }
  }

  #compare(a: PersonRecord, b: PersonRecord): ComparedPair {
    const { profiles } = this.#comparer;
    return this.#comparer.compare(profiles[a.id] as Profile, profiles[b.id] as Profile);
  }

  /** Its likely matches and its doubtful ones, best first. */
  possibleMatchesOf(record: PersonRecord): readonly EvidenceMatch[] {
    return this.#matches.get(record) ?? [];
  }

  matchesOf(record: PersonRecord): readonly EvidenceMatch[] {
    return this.possibleMatchesOf(record).filter(({ isLikely }) => isLikely);
  }

  isRival(best: EvidenceMatch, other: EvidenceMatch): boolean {
    return other.strength > best.strength - CLEAR_LEAD && !this.mayBeOnePerson(best.other, other.other);
  }

  mayBeOnePerson(a: PersonRecord, b: PersonRecord): boolean {
    return (
      !marksClash(a, b) && weigh(this.#comparer.fields, this.#model, this.#compare(a, b)) >= JOINING_WEIGHT
    );
  }

  areTwoPeople(ones: PersonRecord[], others: PersonRecord[]): boolean {
    const { fields } = this.#comparer;
    const pairs = ones.flatMap((a) => others.map((b) => this.#compare(a, b)));
    const strength = pairs.reduce((sum, pair) => sum + weighAgainstStrangers(fields, this.#model, pair), 0);
    if (strength / pairs.length < TWO_PEOPLE_WEIGHT) return true;
    return this.keepsRelativesApart && fields.some((_, place) => this.#differMostlyIn(place, pairs));
  }

  /** Whether a field that tells relatives apart does so at least as often as it agrees. One bad row is outvoted. */
  #differMostlyIn(place: number, pairs: ComparedPair[]): boolean {
    let [apart, together] = [0, 0];
    for (const pair of pairs) {
      const level = pair.levels[place];
      const isMistyped = this.#mistyped.has(pair.a.record) || this.#mistyped.has(pair.b.record);
      if (!level || level === GIVEN_INITIAL || (place === GIVEN_FIELD && isMistyped)) continue;
      if (level.personal > TELLING_WEIGHT) together++;
      else if (weighAgainstRelatives(this.#comparer.fields, this.#model, pair) < JOINING_WEIGHT) apart++;
    }
    return apart > 0 && apart >= together;
  }

  areKeptApart(ones: PersonRecord[], others: PersonRecord[], isDecided: boolean): boolean {
    const [fewer, more] = ones.length <= others.length ? [ones, others] : [others, ones];
    if (fewer.some((a) => this.#decidedApart.get(a)?.some((b) => more.includes(b)))) return true;
    const first = more.slice(0, MOST_MARKS_COMPARED);
    return !isDecided && fewer.some((a) => first.some((b) => shareARow(a, b) || marksClash(a, b)));
  }

  #clustered(): Clusters {
    if (this.#clusters) return this.#clusters;
    const links: Link[] = [];
    for (const [a, matches] of this.#matches)
      for (const { other: b, strength, isLikely } of matches)
        if (isLikely && a.id < b.id) links.push({ a, b, strength });
    this.#clusters = new Clusters(links, this, this.#progress);
    return this.#clusters;
  }

  /** Each in the order of the list. */
  *clusters(): Generator<PersonRecord[]> {
    const clusters = this.#clustered();
    for (const { record } of this.#comparer.profiles) {
      const cluster = clusters.of(record);
      if (cluster[0] === record) yield cluster.toSorted((a, b) => a.id - b.id);
    }
  }

  /** The member of its cluster that it matches best. */
  closestInCluster(record: PersonRecord): PersonRecord | undefined {
    return this.matchesOf(record).find(({ other }) => this.#clustered().areJoined(record, other))?.other;
  }

  /** For each two clusters that may be one person, their closest two records. */
  doubtfulPairs(): [PersonRecord, PersonRecord][] {
    const clusters = this.#clustered();
    const closest = new Map<string, Link>();
    for (const [a, matches] of this.#matches)
      for (const { other: b, strength } of matches) {
        if (a.id > b.id || clusters.areJoined(a, b)) continue;
        const [ones, others] = [clusters.of(a), clusters.of(b)];
        const key = [ones[0]?.id, others[0]?.id].sort().join();
        if (strength > (closest.get(key)?.strength ?? -Infinity) && !this.areKeptApart(ones, others, true))
          closest.set(key, { a, b, strength });
      }
    return [...closest.values()].sort((x, y) => x.a.id - y.a.id || x.b.id - y.b.id).map(({ a, b }) => [a, b]);
  }

  /** The decisions to join two records that others, to keep records apart, have stopped. */
  overruledDecisions(): Decision[] {
    return this.#decisions.filter(({ a, b, isSame }) => isSame && !this.#clustered().areJoined(a, b));
  }

  /** As `explain`, for a pair that was not joined. */
  explainDoubt(a: PersonRecord, b: PersonRecord): Verdict {
    const verdict = this.explain(a, b);
    const isLikely = this.matchesOf(a).some(({ other }) => other === b);
    return isLikely
      ? { ...verdict, reason: `${verdict.reason}; but one of the rows fits someone else too` }
      : verdict;
  }

  explain(a: PersonRecord, b: PersonRecord): Verdict {
    const { fields } = this.#comparer;
    const pair = this.#compare(a, b);
    const names = a.name && b.name && this.#matcher.compare(a.name, b.name);
    const outcome = names ? outcomeOf(names.rank) : 'evidence';
    if (this.possibleMatchesOf(a).some(({ other, strength }) => other === b && strength === Infinity))
      return { outcome, reason: 'you decided that they are the same person', score: 1 };
    const score = Math.min(Math.floor(probabilityOf(weigh(fields, this.#model, pair)) * 1000), 999) / 1000;
    return {
      outcome,
      reason: reasonFor(fields, pair, this.#comparer.names.reasons(pair.a.name, pair.b.name)),
      score,
    };
  }
}

/** What is to be matched by its evidence. */
export interface Evidence {
  records: PersonRecord[];
  fields: EvidenceField[];
  /** For each field, what its kind's `keyOf` gives for the record's cells. */
  keysOf(record: PersonRecord): string[][];
  decisions: Decision[];
}

export function matchByEvidence(
  names: Names,
  matcher: Matcher,
  { records, fields, keysOf, decisions }: Evidence,
  progress: Progress,
): EvidenceMatching {
  const comparer = new Comparer(new NameComparer(names, matcher), fields);
  for (const record of records) {
    progress('reading the other columns', record.id, records.length);
    comparer.add(record, keysOf(record));
  }
  return new EvidenceMatching(comparer, matcher, decisions, progress);
}
