import { foldKey } from '@litesets/clean';
import { READING_KINDS, splitForenames } from '@litesets/names';
import { GivenWords } from './given-words.ts';
import type { Roster } from './roster.ts';

const NONE = -1;
/** So many pairs such as Mary Ann are also heard as one word, to meet Marianne. Each costs as much as a new word. */
const MOST_JOINED = 5000;

/** A word's key as the first given name, and as the second. */
const asFirst = (key: number): number => key * 2;
const asSecond = (key: number): number => key * 2 + 1;

/**
 * Keys that bring together the given names which may agree: those with a first word that agrees with the other's first
 * or second, or with all of the other run together, and an initial or no name at all with whatever it could stand for.
 */
export class GivenKeys {
  /** Every key is below this. */
  readonly count: number;
  readonly words: GivenWords;
  /** By given: its words, or NONE. */
  readonly first: Int32Array;
  readonly second: Int32Array;
  readonly #joined: Int32Array;
  /** By given: the key of all its words run together, where it has several. */
  readonly #whole: Int32Array;
  /** By word: the keys of its first letter alone, and of all the words that start so. */
  readonly #initial: number[];
  readonly #startsSo: number[];
  readonly #anyone: number;
  readonly #noOne: number;
  readonly #isFuzzy: boolean;

  constructor({ matcher, givens, readings, isFuzzy }: Roster) {
    const isGivenName = (word: string): boolean => matcher.given(word).words[0]?.isKnown === true;
    const words = new GivenWords(matcher);
    const column = (): Int32Array => new Int32Array(givens.values.length).fill(NONE);
    [this.first, this.second, this.#joined, this.#whole] = [column(), column(), column(), column()];
    const isAsWritten = new Uint8Array(givens.values.length);
    readings.given.forEach((given, at) => {
      if (!READING_KINDS[readings.kind[at] as number]?.isRearranged) isAsWritten[given] = 1;
    });
    let joined = 0;
    givens.values.forEach((text, given) => {
      const [first, second, third] = splitForenames(text).filter(foldKey);
      if (first === undefined) return;
      // Most rearranged readings have a surname here, which is not worth hearing as a given name.
      this.first[given] = words.add(first, isFuzzy && (isAsWritten[given] === 1 || isGivenName(first)));
      if (second === undefined) return;
      this.second[given] = words.add(second, isFuzzy && isAsWritten[given] === 1);
      this.#whole[given] = words.keys.add(foldKey(text));
      const isPair = !third && first.length > 1 && second.length > 1;
      if (isFuzzy && isAsWritten[given] && isPair && joined++ < MOST_JOINED)
        this.#joined[given] = words.add(first + second, true);
    });
    const letters = words.keyOf.map((_, word) =>
      (isFuzzy ? words.latinSpelling(word) : words.spelling(word)).charAt(0),
    );
    this.#initial = letters.map((letter) => asFirst(words.keys.add(letter)));
    this.#startsSo = letters.map((letter) => asFirst(words.keys.add(`${letter}*`)));
    this.#anyone = asFirst(words.keys.add('*'));
    this.#noOne = asFirst(words.keys.add(''));
    this.words = words;
    this.#isFuzzy = isFuzzy;
    this.count = asFirst(words.keys.values.length);
  }

  /** Writes the keys that a given is filed under, five at most, and returns where they end. */
  stored(given: number, keys: Int32Array, start: number): number {
    const { keyOf } = this.words;
    const first = this.first[given] as number;
    let end = start;
    keys[end++] = this.#anyone;
    keys[end++] = first === NONE ? this.#noOne : asFirst(keyOf[first] as number);
    if (first !== NONE) keys[end++] = this.#startsSo[first] as number;
    const second = this.second[given] as number;
    if (second === NONE) return end;
    keys[end++] = asFirst(this.#whole[given] as number);
    if (this.#isFuzzy) keys[end++] = asSecond(keyOf[second] as number);
    return end;
  }

  /** Calls `look` with each key that a given seeks. */
  seek(given: number, look: (key: number) => void): void {
    const { words } = this;
    const first = this.first[given] as number;
    look(first === NONE ? this.#anyone : this.#noOne);
    if (first === NONE) return;
    const initial = this.#initial[first] as number;
    look(words.spelling(first).length === 1 ? (this.#startsSo[first] as number) : initial);
    for (const key of words.near(first)) {
      look(asFirst(key));
      if (this.#isFuzzy) look(asSecond(key));
    }
    const second = this.second[given] as number;
    if (second === NONE) return;
    look(asFirst(this.#whole[given] as number));
    if (this.#isFuzzy && words.spelling(second).length > 1)
      for (const key of words.near(second)) look(asFirst(key));
    const joined = this.#joined[given] as number;
    if (joined !== NONE) for (const key of words.near(joined)) look(asFirst(key));
  }
}
