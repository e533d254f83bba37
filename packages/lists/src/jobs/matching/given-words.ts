import { foldKey } from '@litesets/clean';
import { DIFFERENT, type Given, type Matcher } from '@litesets/match';
import { Texts } from './texts.ts';

/** Under a key that more words than this share, a word meets only the first so many, which in a long list are the commoner. */
const MOST_UNDER_A_KEY = 200;

/** The words in a list's given names, numbered, and for each the others that it agrees with. */
export class GivenWords {
  /** Folded spellings, and whatever else the caller files names under. */
  readonly keys = new Texts();
  /** By word: its folded spelling, among `keys`. */
  readonly keyOf: number[] = [];
  /** By word: the keys of the words that agree with it, its own among them. Initials are left to the caller. */
  readonly near: number[][] = [];
  readonly #matcher: Matcher;
  readonly #texts = new Texts();
  readonly #heard: (Given | undefined)[] = [];
  readonly #filed = new Map<string, number[]>();
  /** By word: the last word that was compared with it. */
  readonly #lastMet: number[] = [];

  constructor(matcher: Matcher) {
    this.#matcher = matcher;
  }

  /** Until it is heard, a word agrees only with words of its own spelling. */
  add(text: string): number {
    const word = this.#texts.add(text);
    if (word === this.keyOf.length) {
      const key = this.keys.add(foldKey(text));
      this.keyOf.push(key);
      this.near.push([key]);
      this.#heard.push(undefined);
      this.#lastMet.push(word);
    }
    return word;
  }

  /** Compares it with the words that were heard before it and share a key with it. */
  hear(word: number): void {
    if (this.#heard[word]) return;
    const given = this.#matcher.given(this.#texts.values[word] as string);
    this.#heard[word] = given;
    if (this.spelling(word).length < 2) return;
    const { stored, sought } = this.#matcher.givenBlocks(given);
    for (const block of sought) {
      for (const other of this.#filed.get(block) ?? []) {
        if (this.#lastMet[other] === word) continue;
        this.#lastMet[other] = word;
        if (this.#matcher.compareGivenAfresh(given, this.#heard[other] as Given).rank === DIFFERENT) continue;
        this.#join(word, other);
        this.#join(other, word);
      }
    }
    for (const block of stored) {
      const words = this.#filed.get(block);
      if (!words) this.#filed.set(block, [word]);
      else if (words.length < MOST_UNDER_A_KEY) words.push(word);
    }
  }

  #join(word: number, other: number): void {
    const [keys, key] = [this.near[word] as number[], this.keyOf[other] as number];
    if (!keys.includes(key)) keys.push(key);
  }

  spelling(word: number): string {
    return this.keys.values[this.keyOf[word] as number] as string;
  }

  /** In Latin letters, once it is heard. */
  firstLetter(word: number): string {
    return (this.#heard[word]?.words[0]?.key ?? this.spelling(word)).charAt(0);
  }
}
