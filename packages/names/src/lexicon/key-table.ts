import { foldKey, foldUnit, MANY_UNITS, NO_UNIT } from '@litesets/clean';

const NEWLINE = 10;

const mix = (hash: number, unit: number): number => Math.imul(hash ^ unit, 0x01000193);

/**
 * Maps keys to bit flags. Unlike a Map it makes no string for an entry or a lookup: the keys stay in
 * the one string that they came in, and a word is folded as it is hashed.
 */
export class KeyTable {
  readonly #keys: string;
  /** Pairs of a key's position plus one, and its flags. */
  readonly #slots: Int32Array;
  readonly #mask: number;

  /** Each list holds keys, one a line, that all get its flags. */
  constructor(lists: readonly (readonly [keys: string, flags: number])[]) {
    this.#keys = lists.map(([keys]) => `${keys}\n`).join('');
    // A line takes two characters or more, so half as many slots as characters never fill up.
    this.#mask = 2 ** Math.ceil(Math.log2(this.#keys.length / 2 + 2)) - 1;
    this.#slots = new Int32Array((this.#mask + 1) * 2);
    let start = 0;
    for (const [keys, flags] of lists) {
      const listEnd = start + keys.length;
      while (start <= listEnd) {
        const end = this.#keys.indexOf('\n', start);
        const slot = end > start ? this.#find(this.#keys, start, end) : -1;
        if (slot >= 0) {
          this.#slots[slot] ||= start + 1;
          this.#slots[slot + 1] = (this.#slots[slot + 1] as number) | flags;
        }
        start = end + 1;
      }
    }
  }

  /** The flags of `foldKey(text)`, or 0. */
  get(text: string): number {
    let slot = this.#find(text, 0, text.length);
    if (slot < 0) {
      const key = foldKey(text);
      slot = this.#find(key, 0, key.length);
    }
    return slot < 0 ? 0 : (this.#slots[slot + 1] as number);
  }

  /** The slot that holds the key, or the free one where it would go; -1 if it cannot be folded in place. */
  #find(text: string, start: number, end: number): number {
    let hash = 0x811c9dc5;
    for (let index = start; index < end; index++) {
      const unit = foldUnit(text.charCodeAt(index));
      if (unit === MANY_UNITS) return -1;
      if (unit !== NO_UNIT) hash = mix(hash, unit);
    }
    for (let probe = hash ^ (hash >>> 15); ; probe++) {
      const slot = (probe & this.#mask) * 2;
      const position = this.#slots[slot] as number;
      if (position === 0 || this.#holds(position - 1, text, start, end)) return slot;
    }
  }

  #holds(position: number, text: string, start: number, end: number): boolean {
    let at = position;
    for (let index = start; index < end; index++) {
      const unit = foldUnit(text.charCodeAt(index));
      if (unit !== NO_UNIT && unit !== this.#keys.charCodeAt(at++)) return false;
    }
    return this.#keys.charCodeAt(at) === NEWLINE;
  }
}
