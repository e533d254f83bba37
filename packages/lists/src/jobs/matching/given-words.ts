import { foldKey } from '@litesets/clean';
import { DIFFERENT, type Given, type Matcher } from '@litesets/names';
import { Numbering } from './bins.ts';

/** Under a key that more words than this share, a word meets only the first so many, which in a long list are the commoner. */
const MOST_UNDER_A_KEY = 200;

/** The words in a list's given names, numbered, and for each the others that it agrees with. */
export class GivenWords {
  /** Folded spellings, and whatever else the caller files names under. */
  readonly keys = new Numbering<string>();
  /** By word: its folded spelling, among `keys`. */
  readonly keyOf: number[] = [];
  readonly #matcher: Matcher;
  readonly #texts = new Numbering<string>();
  readonly #givens: Given[] = [];
  readonly #filed = new Map<string, number[]>();
  readonly #sought: (string[] | undefined)[] = [];
  readonly #near: (number[] | undefined)[] = [];

  constructor(matcher: Matcher) {
    this.#matcher = matcher;
  }

  /** Until a word `isHeard`, it agrees only with words of its own spelling. */
  add(text: string, isHeard: boolean): number {
    const word = this.#texts.add(text);
    if (word === this.keyOf.length) {
      this.keyOf.push(this.keys.add(foldKey(text)));
      this.#givens.push(this.#matcher.given(text));
      this.#sought.push(undefined);
      this.#near.push(undefined);
    }
    if (!isHeard || this.#sought[word] || this.spelling(word).length === 1) return word;
    const { stored, sought } = this.#matcher.givenBlocks(this.#givens[word] as Given);
    this.#sought[word] = sought;
    for (const block of stored) {
      const words = this.#filed.get(block);
      if (!words) this.#filed.set(block, [word]);
      else if (words.length < MOST_UNDER_A_KEY) words.push(word);
    }
    return word;
  }

  spelling(word: number): string {
    return this.keys.values[this.keyOf[word] as number] as string;
  }

  latinSpelling(word: number): string {
    return this.#givens[word]?.words[0]?.key ?? this.spelling(word);
  }

  /** The keys of the words that agree with this one, its own among them. Initials are left to the caller. Call it after the last `add`. */
  near(word: number): number[] {
    this.#near[word] ??= this.#findNear(word);
    return this.#near[word];
  }

  #findNear(word: number): number[] {
    const candidates = new Set<number>();
    for (const block of this.#sought[word] ?? []) {
      for (const other of this.#filed.get(block) ?? []) candidates.add(other);
    }
    const keys = new Set([this.keyOf[word] as number]);
    for (const other of candidates) {
      // Always in one order, so that the matcher remembers the pair.
      const [a, b] = [this.#givens[Math.min(word, other)], this.#givens[Math.max(word, other)]] as [
        Given,
        Given,
      ];
      if (this.#matcher.compareGiven(a, b).rank < DIFFERENT) keys.add(this.keyOf[other] as number);
    }
    return [...keys];
  }
}
