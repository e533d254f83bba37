import type { GivenKeys } from './given-keys.ts';

/** In a crowd, a reading meets this many on each side of it and as many of the plainest, so that the work stays linear. */
const NEIGHBOURS = 12;
const MOST_KEYS = 5;

/** Files readings under the keys of their given names. It is filled again for each block, and so reuses its arrays. */
export class GivenIndex {
  readonly #keys: GivenKeys;
  readonly #givenOf: Int32Array;
  readonly #meet: (reading: number, other: number) => void;
  /** By key: its readings are in `#readings`, from `#starts` up to `#ends`. */
  readonly #starts: Int32Array;
  readonly #ends: Int32Array;
  readonly #used: number[] = [];
  #readings = new Int32Array(0);
  #stored = new Int32Array(0);
  #owners = new Int32Array(0);
  /** By reading: the last search that gave it. */
  readonly #seen: Int32Array;
  #search = 0;
  #seeker = 0;

  constructor(keys: GivenKeys, givenOf: Int32Array, meet: (reading: number, other: number) => void) {
    this.#keys = keys;
    this.#givenOf = givenOf;
    this.#meet = meet;
    this.#starts = new Int32Array(keys.count);
    this.#ends = new Int32Array(keys.count);
    this.#seen = new Int32Array(givenOf.length);
  }

  /** The readings must ascend. */
  fill(readings: Int32Array): void {
    if (readings.length * MOST_KEYS > this.#stored.length) {
      const column = (): Int32Array<ArrayBuffer> => new Int32Array(readings.length * MOST_KEYS * 2);
      [this.#stored, this.#owners, this.#readings] = [column(), column(), column()];
    }
    const [stored, owners, starts, ends, used] = [
      this.#stored,
      this.#owners,
      this.#starts,
      this.#ends,
      this.#used,
    ];
    while (used.length > 0) ends[used.pop() as number] = 0;
    let count = 0;
    for (const reading of readings) {
      for (
        const end = this.#keys.stored(this.#givenOf[reading] as number, stored, count);
        count < end;
        count++
      ) {
        owners[count] = reading;
        if ((ends[stored[count] as number] as number)++ === 0) used.push(stored[count] as number);
      }
    }
    let total = 0;
    for (const key of used) {
      starts[key] = total;
      total += ends[key] as number;
      ends[key] = starts[key];
    }
    for (let at = 0; at < count; at++)
      this.#readings[(ends[stored[at] as number] as number)++] = owners[at] as number;
  }

  /** Meets, once each, the filed readings whose given names may agree with those of `reading`, or if `isNarrow`, start with its first. */
  search(reading: number, isNarrow: boolean): void {
    this.#search++;
    this.#seeker = reading;
    const given = this.#givenOf[reading] as number;
    if (isNarrow) this.#look(this.#keys.plainKey(given));
    else this.#keys.seek(given, this.#ends, this.#look);
  }

  readonly #look = (key: number): void => {
    const end = this.#ends[key] as number;
    if (end === 0) return;
    const start = this.#starts[key] as number;
    const isCrowd = end - start > 3 * NEIGHBOURS;
    this.#meetAll(start, isCrowd ? start + NEIGHBOURS : end);
    if (!isCrowd) return;
    const place = this.#placeOfSeeker(start, end);
    this.#meetAll(Math.max(start, place - NEIGHBOURS), Math.min(end, place + NEIGHBOURS));
  };

  #meetAll(start: number, end: number): void {
    for (let at = start; at < end; at++) {
      const other = this.#readings[at] as number;
      if (this.#seen[other] === this.#search) continue;
      this.#seen[other] = this.#search;
      this.#meet(this.#seeker, other);
    }
  }

  #placeOfSeeker(start: number, end: number): number {
    let [low, high] = [start, end];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#readings[middle] as number) < this.#seeker) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
