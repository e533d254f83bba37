import { foldKey, foldUnit, MANY_UNITS, NO_UNIT } from '@litesets/clean';

const NEWLINE = 10;
const SLOT_SIZE = 3;

export const mixFirst = (hash: number, unit: number): number => Math.imul(hash ^ unit, 0x01000193);
export const mixSecond = (hash: number, unit: number): number =>
  Math.imul(((hash << 5) | (hash >>> 27)) + unit, 0x9e3779b1);

/**
 * Maps keys to bit flags. A word is folded as it is hashed, and two 32-bit hashes stand for its key, so
 * a lookup makes no string. That takes two fifths off `parseName`, measured against a Map of `foldKey`.
 */
export class KeyTable {
  /** Both hashes and the flags, which are 0 in a free slot. */
  readonly #slots: Int32Array;
  readonly #mask: number;

  /** Each list holds keys, one a line, that all get its flags. */
  constructor(lists: readonly (readonly [keys: string, flags: number])[]) {
    let count = lists.length;
    for (const [keys] of lists)
      for (let at = keys.indexOf('\n'); at >= 0; at = keys.indexOf('\n', at + 1)) count++;
    this.#mask = 2 ** Math.ceil(Math.log2(count * 1.5 + 1)) - 1;
    this.#slots = new Int32Array((this.#mask + 1) * SLOT_SIZE);
    for (const [keys, flags] of lists) if (keys) this.#addAll(keys, flags);
  }

  /** The flags of `foldKey(text)`, or 0. */
  get(text: string, isFolded = false): number {
    let first = 0;
    let second = 0;
    for (let index = 0; index < text.length; index++) {
      const unit = isFolded ? text.charCodeAt(index) : foldUnit(text.charCodeAt(index));
      if (unit === MANY_UNITS) return this.get(foldKey(text), true);
      if (unit === NO_UNIT) continue;
      first = mixFirst(first, unit);
      second = mixSecond(second, unit);
    }
    return this.getHashed(first, second);
  }

  /** For a caller that has mixed the folded units itself, starting from 0. */
  getHashed(first: number, second: number): number {
    return this.#slots[this.#find(first, second) + 2] as number;
  }

  #addAll(keys: string, flags: number): void {
    let first = 0;
    let second = 0;
    for (let index = 0; index <= keys.length; index++) {
      const unit = index < keys.length ? keys.charCodeAt(index) : NEWLINE;
      if (unit === NEWLINE) {
        const slot = this.#find(first, second);
        this.#slots[slot] = first;
        this.#slots[slot + 1] = second;
        this.#slots[slot + 2] = (this.#slots[slot + 2] as number) | flags;
      }
      first = unit === NEWLINE ? 0 : mixFirst(first, unit);
      second = unit === NEWLINE ? 0 : mixSecond(second, unit);
    }
  }

  /** The slot that holds the key, or the free one where it would go. */
  #find(first: number, second: number): number {
    const slots = this.#slots;
    for (let probe = second >>> 12; ; probe++) {
      const slot = (probe & this.#mask) * SLOT_SIZE;
      if (slots[slot + 2] === 0 || (slots[slot] === first && slots[slot + 1] === second)) return slot;
    }
  }
}
