import { Numbering } from './bins.ts';
import type { Roster } from './roster.ts';

/** In a crowd, a reading meets this many on each side of it and as many of the plainest, so that the work stays linear. */
const NEIGHBOURS = 12;

/** Files readings under the keys of their given names. It is filled again for each block, and so allocates nothing. */
export class GivenIndex {
  readonly #roster: Roster;
  readonly #givenOf: Int32Array;
  readonly #keys = new Numbering<string>();
  /** For each given: how many keys it is stored under and seeks, and then those keys. */
  readonly #keyLists: number[] = [0];
  readonly #listAt: Int32Array;
  /** By key: its readings are in `#readings`, from `#starts` up to `#ends`. */
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];
  readonly #used: number[] = [];
  #readings = new Int32Array(1024);
  /** By reading: the last search that gave it. */
  readonly #seen: Int32Array;
  #search = 0;

  constructor(roster: Roster, givenOf: Int32Array) {
    this.#roster = roster;
    this.#givenOf = givenOf;
    this.#listAt = new Int32Array(roster.givens.values.length);
    this.#seen = new Int32Array(givenOf.length);
  }

  #listOf(reading: number): number {
    const given = this.#givenOf[reading] as number;
    if (this.#listAt[given] === 0) {
      const { matcher, givens } = this.#roster;
      const { stored, sought } = matcher.givenBlocks(matcher.given(givens.values[given] as string));
      this.#listAt[given] = this.#keyLists.push(stored.length, sought.length) - 2;
      for (const key of stored) this.#keyLists.push(this.#keys.add(key));
      for (const key of sought) this.#keyLists.push(this.#keys.add(key));
      while (this.#ends.length < this.#keys.values.length) this.#ends.push(0);
      while (this.#starts.length < this.#keys.values.length) this.#starts.push(0);
    }
    return this.#listAt[given] as number;
  }

  /** The readings must ascend. */
  fill(readings: Int32Array): void {
    const [lists, starts, ends, used] = [this.#keyLists, this.#starts, this.#ends, this.#used];
    while (used.length > 0) ends[used.pop() as number] = 0;
    for (const reading of readings) {
      const list = this.#listOf(reading);
      for (let at = list + 2, end = at + (lists[list] as number); at < end; at++)
        if ((ends[lists[at] as number] as number)++ === 0) used.push(lists[at] as number);
    }
    let total = 0;
    for (const key of used) {
      starts[key] = total;
      total += ends[key] as number;
      ends[key] = starts[key];
    }
    if (total > this.#readings.length) this.#readings = new Int32Array(total * 2);
    for (const reading of readings) {
      const list = this.#listOf(reading);
      for (let at = list + 2, end = at + (lists[list] as number); at < end; at++)
        this.#readings[(ends[lists[at] as number] as number)++] = reading;
    }
  }

  /** Calls `meet` once with each filed reading whose given names may agree with those of `reading`. */
  search(reading: number, meet: (reading: number, other: number) => void): void {
    const lists = this.#keyLists;
    const list = this.#listOf(reading);
    this.#search++;
    for (
      let at = list + 2 + (lists[list] as number), last = at + (lists[list + 1] as number);
      at < last;
      at++
    ) {
      const end = this.#ends[lists[at] as number] as number;
      if (end === 0) continue;
      const start = this.#starts[lists[at] as number] as number;
      if (end - start <= 3 * NEIGHBOURS) {
        this.#meetAll(reading, start, end, meet);
        continue;
      }
      const place = this.#placeOf(reading, start, end);
      this.#meetAll(reading, start, start + NEIGHBOURS, meet);
      this.#meetAll(reading, Math.max(start, place - NEIGHBOURS), Math.min(end, place + NEIGHBOURS), meet);
    }
  }

  #meetAll(
    reading: number,
    start: number,
    end: number,
    meet: (reading: number, other: number) => void,
  ): void {
    for (let at = start; at < end; at++) {
      const other = this.#readings[at] as number;
      if (this.#seen[other] === this.#search) continue;
      this.#seen[other] = this.#search;
      meet(reading, other);
    }
  }

  #placeOf(reading: number, start: number, end: number): number {
    let [low, high] = [start, end];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#readings[middle] as number) < reading) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
