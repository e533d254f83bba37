import { NameCandidates } from './candidates.ts';
import type { Names } from './library.ts';
import { clusterByName, type NameMatch, type NameMatches } from './name-clusters.ts';
import { compareMarks } from './names/marks.ts';
import type { Matcher } from './names/matcher.ts';
import { DIFFERENT, OUTCOMES, outcomeOf, SAME, type Step, scoreOf } from './names/steps.ts';
import type { Matching, NamedRecord, PersonRecord, Progress, Verdict } from './records.ts';

const [INITIALS, NICKNAME, TYPO] = (['initials', 'nickname', 'typo'] as const).map((outcome) =>
  OUTCOMES.indexOf(outcome),
) as [number, number, number];

/** The share of a match's score at which another of the same outcome casts doubt on it. An initial or a pet name says nothing of which. */
const doubtShare = (rank: number): number =>
  rank === INITIALS || rank === NICKNAME ? 0 : rank > NICKNAME ? 0.9 : 1;

const bestFirst = (a: NameMatch, b: NameMatch): number =>
  b.strength - a.strength || a.rank - b.rank || a.other.id - b.other.id;

/** Matches records by their names alone. The strength of a match is its score. */
export class NameMatching implements Matching<NameMatch>, NameMatches {
  readonly crowded: number;
  readonly matcher: Matcher;
  readonly #names: Names;
  readonly #records: NamedRecord[];
  readonly #progress: Progress;
  /** By the record's id. */
  readonly #matches: (NameMatch[] | undefined)[];

  constructor(names: Names, matcher: Matcher, records: NamedRecord[], progress: Progress) {
    this.#names = names;
    this.matcher = matcher;
    this.#records = records;
    this.#progress = progress;
    this.#matches = records.map(() => undefined);
    const candidates = new NameCandidates(matcher, (a, b) => {
      const [fewer, more] = this.matchesOf(a).length < this.matchesOf(b).length ? [a, b] : [b, a];
      if (this.matchesOf(fewer).some(({ other }) => other === more)) return;
      const step = matcher.compare(a.name, b.name);
      if (!step) return;
      this.#add(a, b, step);
      this.#add(b, a, step);
    });
    candidates.search(records, progress);
    this.crowded = candidates.crowded.size;
    for (const matches of this.#matches) matches?.sort(bestFirst);
  }

  #add({ id }: NamedRecord, other: NamedRecord, step: Step): void {
    const match = { other, rank: step.rank, strength: scoreOf(step) };
    const matches = this.#matches[id];
    if (matches) matches.push(match);
    else this.#matches[id] = [match];
  }

  matchesOf({ id }: PersonRecord): readonly NameMatch[] {
    return this.#matches[id] ?? [];
  }

  isRival(best: NameMatch, other: NameMatch): boolean {
    const isAsGood = other.strength >= best.strength * (other.rank === best.rank ? doubtShare(best.rank) : 1);
    return isAsGood && other.other !== best.other && !this.mayBeOnePerson(best.other, other.other);
  }

  mayBeOnePerson(a: NamedRecord, b: NamedRecord): boolean {
    return this.matcher.compare(a.name, b.name) !== undefined;
  }

  /** Nathsan and Nahtan do not match each other, but they are two slips for Nathan. John and Jean are no slips for Jahn. */
  areSlipsFor(right: NamedRecord, a: NamedRecord, b: NamedRecord): boolean {
    const { matcher } = this;
    const [[centre], [one], [other]] = [right.name.readings, a.name.readings, b.name.readings];
    const fit = <Part extends { text: string }>(
      kind: 'given' | 'surname',
      compare: (a: Part, b: Part) => Step,
      [correct, ...parts]: [Part, Part, Part],
    ): boolean =>
      compare(parts[0], parts[1]).rank < DIFFERENT ||
      parts.some((part) => compare(correct, part).rank === TYPO && !this.#names.knownAs(part.text)[kind]);
    return (
      compareMarks(a.name, b.name) === SAME &&
      [a, b].some(({ name }) => matcher.compare(right.name, name)?.rank === TYPO) &&
      fit('given', (x, y) => matcher.compareGiven(x, y), [centre.given, one.given, other.given]) &&
      fit('surname', (x, y) => matcher.compareSurnames(x, y), [centre.surname, one.surname, other.surname])
    );
  }

  clusters(): Iterable<PersonRecord[]> {
    return clusterByName(this.#records, this, this.#progress);
  }

  explain(a: NamedRecord, b: NamedRecord): Verdict {
    const step = a === b ? SAME : (this.matcher.compare(a.name, b.name) as Step);
    const reason = step.reasons.join('; ') || 'the names are the same';
    return {
      outcome: outcomeOf(step.rank),
      reason: a.isShared === b.isShared ? reason : `a row names several people; for one of them, ${reason}`,
      score: scoreOf(step),
    };
  }
}
