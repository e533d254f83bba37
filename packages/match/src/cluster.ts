import type { PersonRecord, Progress, RecordMatch } from './records.ts';
import { CLEAR_LEAD } from './weights.ts';

/** Two clusters are held against each other by this many members of each, and a record by this many of its matches. */
const MOST_COMPARED = 8;

/** Two records that are likely to be one person. */
export interface Link {
  a: PersonRecord;
  b: PersonRecord;
  /** In bits. Infinite where a person has decided so. */
  strength: number;
}

/** What clustering needs to know of the records. */
export interface Judge {
  /** The records that it may be, best first. */
  possibleMatchesOf(record: PersonRecord): readonly RecordMatch[];
  /** Whether the evidence shows that these two sets of records are two people. */
  areTwoPeople(ones: PersonRecord[], others: PersonRecord[]): boolean;
  /** Whether something forbids them to be joined, whatever the evidence: a decision, or a Jnr against a Snr. */
  areKeptApart(ones: PersonRecord[], others: PersonRecord[], isDecided: boolean): boolean;
}

/** Joins records into clusters, the strongest link first, but never through a record that fits two people. */
export class Clusters {
  readonly #judge: Judge;
  /** Only records that have been joined are in it. */
  readonly #clusterOf = new Map<PersonRecord, PersonRecord[]>();

  constructor(links: Link[], judge: Judge, progress: Progress) {
    this.#judge = judge;
    const strongestFirst = links.toSorted((x, y) =>
      x.strength === y.strength ? 0 : y.strength - x.strength,
    );
    for (const [done, link] of strongestFirst.entries()) {
      progress('grouping', done, links.length);
      if (this.#mayJoin(link)) this.#join(this.of(link.a), this.of(link.b));
    }
  }

  /** The same array for every member. */
  of(record: PersonRecord): PersonRecord[] {
    return this.#clusterOf.get(record) ?? [record];
  }

  areJoined(a: PersonRecord, b: PersonRecord): boolean {
    return a === b || this.of(a) === this.of(b);
  }

  #mayJoin({ a, b, strength }: Link): boolean {
    const isDecided = strength === Infinity;
    if (this.areJoined(a, b) || this.#judge.areKeptApart(this.of(a), this.of(b), isDecided)) return false;
    return (
      isDecided ||
      !(this.#differ(a, b) || this.#fitsAnother(a, b, strength) || this.#fitsAnother(b, a, strength))
    );
  }

  #differ(a: PersonRecord, b: PersonRecord): boolean {
    const [ones, others] = [this.of(a), this.of(b)];
    return (
      this.#judge.areKeptApart(ones, others, false) ||
      this.#judge.areTwoPeople(ones.slice(0, MOST_COMPARED), others.slice(0, MOST_COMPARED))
    );
  }

  /** Whether `record` could as well be someone who is not `match`. */
  #fitsAnother(record: PersonRecord, match: PersonRecord, strength: number): boolean {
    return this.#judge
      .possibleMatchesOf(record)
      .slice(0, MOST_COMPARED)
      .some(
        (rival) =>
          rival.strength > strength - CLEAR_LEAD &&
          !this.areJoined(rival.other, record) &&
          !this.areJoined(rival.other, match) &&
          this.#differ(rival.other, match) &&
          !this.#differ(rival.other, record),
      );
  }

  #join(ones: PersonRecord[], others: PersonRecord[]): void {
    const [larger, smaller] = ones.length >= others.length ? [ones, others] : [others, ones];
    this.#clusterOf.set(larger[0] as PersonRecord, larger);
    for (const record of smaller) {
      larger.push(record);
      this.#clusterOf.set(record, larger);
    }
  }
}
