import type { GivenKeys } from './given-keys.ts';

/**
 * In a crowd, a reading meets some on each side of it and as many of the plainest, so that the work stays linear.
 * A shorter list can afford more.
 */
const neighboursAmong = (readings: number): number =>
  Math.min(Math.max(Math.floor(1_200_000 / readings), 12), 100);
const MOST_KEYS = 5;

/** Files readings under the keys of their given names. It is filled again for each block, and so reuses its arrays. */
export class GivenIndex {
  readonly #keys: GivenKeys;
  readonly #neighbours: number;
  readonly #meet: (reading: number, other: number) => void;
  /** By key: the places of its readings are in `#places`, from `#starts` up to `#ends`. */
  readonly #starts: Int32Array;
  readonly #ends: Int32Array;
  readonly #used: number[] = [];
  #readings: Int32Array = new Int32Array(0);
  #places = new Int32Array(0);
  #stored = new Int32Array(0);
  #owners = new Int32Array(0);
  /** By place: the last search that gave it. */
  #seen = new Int32Array(0);
  #search = 0;
  #seeker = 0;

  constructor(keys: GivenKeys, readingCount: number, meet: (reading: number, other: number) => void) {
    this.#keys = keys;
    this.#neighbours = neighboursAmong(readingCount);
    this.#meet = meet;
    this.#starts = new Int32Array(keys.count);
    this.#ends = new Int32Array(keys.count);
  }

  /** The readings must ascend. */
  fill(readings: Int32Array): void {
    if (readings.length * MOST_KEYS > this.#stored.length) {
      const column = (): Int32Array<ArrayBuffer> => new Int32Array(readings.length * MOST_KEYS * 2);
      [this.#stored, this.#owners, this.#places, this.#seen] = [column(), column(), column(), column()];
    }
    this.#readings = readings;
    const [stored, owners, starts, ends, used] = [
      this.#stored,
      this.#owners,
      this.#starts,
      this.#ends,
      this.#used,
    ];
    while (used.length > 0) ends[used.pop() as number] = 0;
    let count = 0;
    for (let place = 0; place < readings.length; place++) {
      for (const end = this.#keys.stored(readings[place] as number, stored, count); count < end; count++) {
        owners[count] = place;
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
      this.#places[(ends[stored[at] as number] as number)++] = owners[at] as number;
  }

  /** Meets, once each, the filed readings whose given names may agree with those of `reading`, or if `isNarrow`, start with its first. */
  search(reading: number, isNarrow: boolean): void {
    this.#search++;
    this.#seeker = reading;
    if (isNarrow) this.#look(this.#keys.plainKey(reading));
    else this.#keys.seek(reading, this.#ends, this.#look);
  }

  readonly #look = (key: number): void => {
    const end = this.#ends[key] as number;
    if (end === 0) return;
    const start = this.#starts[key] as number;
    const neighbours = this.#neighbours;
    const isCrowd = end - start > 3 * neighbours;
    this.#meetAll(start, isCrowd ? start + neighbours : end);
    if (!isCrowd) return;
    const place = this.#placeOfSeeker(start, end);
    this.#meetAll(Math.max(start, place - neighbours), Math.min(end, place + neighbours));
  };

  #meetAll(start: number, end: number): void {
    for (let at = start; at < end; at++) {
      const place = this.#places[at] as number;
      if (this.#seen[place] === this.#search) continue;
      this.#seen[place] = this.#search;
      this.#meet(this.#seeker, this.#readings[place] as number);
    }
  }

  #placeOfSeeker(start: number, end: number): number {
    let [low, high] = [start, end];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#readings[this.#places[middle] as number] as number) < this.#seeker) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
