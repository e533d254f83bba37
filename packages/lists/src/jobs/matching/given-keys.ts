import { foldKey } from '@litesets/clean';
import { READING_KINDS, splitForenames } from '@litesets/names';
import type { Reporter } from '../../job.ts';
import { GivenWords } from './given-words.ts';
import type { Roster } from './roster.ts';

const NONE = -1;
/** So many pairs such as Mary Ann are also heard as one word, to meet Marianne. Each costs as much as a new word. */
const MOST_JOINED = 3000;

/** A word's key as the first given name, and as the second. */
const asFirst = (key: number): number => key * 2;
const asSecond = (key: number): number => key * 2 + 1;

/**
 * Keys that bring together the given names which may agree: those with a first word that agrees with the other's first
 * or second, or with all of the other run together, and an initial or no name at all with whatever it could stand for.
 * The matcher's own keys for a run of names would do, but a million rows have some ten thousand words and fifty times
 * as many runs.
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
  /** By given: for one of just two words, the first letter of the second, or else 0. */
  readonly #pairLetter: Int32Array;
  /** By word: the key of all the words with its first letter, and the key by which it seeks initials, or they the words. */
  readonly #startsSo: number[];
  readonly #byLetter: number[];
  readonly #anyone: number;
  readonly #noOne: number;
  readonly #isFuzzy: boolean;

  constructor(roster: Roster, progress: Reporter['progress']) {
    const words = new GivenWords(roster.matcher);
    const column = (): Int32Array => new Int32Array(roster.givens.values.length).fill(NONE);
    [this.first, this.second, this.#joined, this.#whole] = [column(), column(), column(), column()];
    this.words = words;
    this.#isFuzzy = roster.isFuzzy;
    const isPair = new Uint8Array(this.first.length);
    this.#readWords(roster, isPair, progress);
    const keyOf = (text: string): number => asFirst(words.keys.add(text));
    this.#startsSo = words.keyOf.map((_, word) => keyOf(`${words.firstLetter(word)}*`));
    this.#byLetter = this.#startsSo.map((key, word) =>
      words.spelling(word).length === 1 ? key : keyOf(words.firstLetter(word)),
    );
    this.#pairLetter = this.second.map((word, given) =>
      isPair[given] ? (this.#startsSo[word] as number) : 0,
    );
    this.#anyone = keyOf('*');
    this.#noOne = keyOf('');
    this.count = asFirst(words.keys.values.length);
  }

  #readWords(
    { names, givens, readings, isFuzzy }: Roster,
    isPair: Uint8Array,
    progress: Reporter['progress'],
  ): void {
    const { words } = this;
    const isAsWritten = new Uint8Array(givens.values.length);
    readings.given.forEach((given, at) => {
      if (!READING_KINDS[readings.kind[at] as number]?.isRearranged) isAsWritten[given] = 1;
    });
    let joined = 0;
    givens.values.forEach((text, given) => {
      progress('reading given names', given, givens.values.length);
      const [first, second, third] = splitForenames(text).filter(foldKey);
      if (first === undefined) return;
      this.first[given] = words.add(first);
      // Most rearranged readings have a surname here, which is not worth hearing as a given name.
      if (isFuzzy && (isAsWritten[given] || names.knownAs(first).given)) words.hear(this.first[given]);
      if (second === undefined) return;
      this.second[given] = words.add(second);
      isPair[given] = Number(!third);
      this.#whole[given] = words.keys.add(foldKey(text));
      if (!isFuzzy || !isAsWritten[given] || second.length === 1) return;
      words.hear(this.second[given]);
      if (third || first.length === 1 || joined++ >= MOST_JOINED) return;
      this.#joined[given] = words.add(first + second);
      words.hear(this.#joined[given]);
    });
  }

  /** False for John Paul and John Peter. Most of a crowd differs so, and numbers show it far sooner than the matcher. */
  mayAgree(a: number, b: number): boolean {
    const [one, other] = [this.#pairLetter[a], this.#pairLetter[b]];
    if (one === 0 || other === 0 || this.#whole[a] === this.#whole[b]) return true;
    const [x, y] = [this.second[a] as number, this.second[b] as number];
    if (this.#byLetter[x] === one || this.#byLetter[y] === other) return one === other;
    return (this.words.near[x] as number[]).includes(this.words.keyOf[y] as number);
  }

  /** Writes the keys that a given is filed under, five at most, and returns where they end. */
  stored(given: number, keys: Int32Array, start: number): number {
    const { keyOf } = this.words;
    const first = this.first[given] as number;
    let end = start;
    keys[end++] = this.#anyone;
    keys[end++] = this.plainKey(given);
    if (first !== NONE) keys[end++] = this.#startsSo[first] as number;
    const second = this.second[given] as number;
    if (second === NONE) return end;
    keys[end++] = asFirst(this.#whole[given] as number);
    if (this.#isFuzzy) keys[end++] = asSecond(keyOf[second] as number);
    return end;
  }

  /** The key of its first word alone. */
  plainKey(given: number): number {
    const first = this.first[given] as number;
    return first === NONE ? this.#noOne : asFirst(this.words.keyOf[first] as number);
  }

  /** Calls `look` with each key that a given seeks, if `isUsed` is not 0 for it. */
  seek(given: number, isUsed: Int32Array, look: (key: number) => void): void {
    const first = this.first[given] as number;
    look(first === NONE ? this.#anyone : this.#noOne);
    if (first === NONE) return;
    look(this.#byLetter[first] as number);
    for (const key of this.words.near[first] as number[]) {
      if (isUsed[asFirst(key)]) look(asFirst(key));
      if (isUsed[asSecond(key)]) look(asSecond(key));
    }
    const second = this.second[given] as number;
    if (second === NONE) return;
    look(asFirst(this.#whole[given] as number));
    if (!this.#isFuzzy) return;
    for (const key of this.words.near[second] as number[]) if (isUsed[asFirst(key)]) look(asFirst(key));
    const joined = this.#joined[given] as number;
    if (joined !== NONE) for (const key of this.words.near[joined] as number[]) look(asFirst(key));
  }
}
