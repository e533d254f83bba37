import { Bins, Numbering } from './bins.ts';
import type { Roster } from './roster.ts';
import { hashOf } from './texts.ts';

/** Which households have which keys, both ways round. */
export interface Postings {
  byKey: Bins;
  byHousehold: Bins;
}

/** Keeps hashes for keys. Two that collide only bring more names to be compared. */
class Collector {
  readonly hashes: number[] = [];
  readonly #households: number[] = [];

  add(household: number, keys: string[]): void {
    for (const key of keys) {
      this.hashes.push(hashOf(key));
      this.#households.push(household);
    }
  }

  /** Without the keys that nobody is filed under, and those that a household has twice. */
  toPostings(numbers: Numbering<number>, householdCount: number): Postings {
    const lastHolder = new Int32Array(numbers.values.length).fill(-1);
    const keys = new Int32Array(this.hashes.length).fill(-1);
    const households = keys.slice();
    this.#households.forEach((household, at) => {
      const key = numbers.find(this.hashes[at] as number);
      if (key === undefined || lastHolder[key] === household) return;
      lastHolder[key] = households[at] = household;
      keys[at] = key;
    });
    return {
      byKey: new Bins(keys, lastHolder.length, households),
      byHousehold: new Bins(households, householdCount, keys),
    };
  }
}

/** The keys that households are filed under and seek, as numbers below `count`. `filed` and `seeking` hold their readings. */
export function surnameKeys(
  roster: Roster,
  filed: Bins,
  seeking: Bins,
  progress: (done: number, total: number) => void,
): { count: number; stored: Postings; sought: Postings } {
  const { matcher, surnames } = roster;
  const households = surnames.values.length * 2;
  const [stored, sought] = [new Collector(), new Collector()];
  for (let household = 0; household < households; household++) {
    const size = filed.size(household) + seeking.size(household);
    if (size === 0) continue;
    progress(household, households);
    // A rare surname is seldom compared, so its analysis is not kept.
    const surname =
      size > 2 ? roster.surname(household >> 1) : matcher.surname(surnames.values[household >> 1] as string);
    const blocks = matcher.surnameBlocks(surname, household % 2 === 0);
    if (filed.size(household) > 0) stored.add(household, blocks.stored);
    if (seeking.size(household) > 0) sought.add(household, blocks.sought);
  }
  const numbers = new Numbering<number>();
  for (const hash of stored.hashes) numbers.add(hash);
  return {
    count: numbers.values.length,
    stored: stored.toPostings(numbers, households),
    sought: sought.toPostings(numbers, households),
  };
}
