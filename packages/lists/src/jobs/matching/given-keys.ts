import { foldKey } from '@litesets/clean';
import { splitForenames } from '@litesets/names';
import type { Reporter } from '../../job.ts';
import type { Enrolment } from './enrolment.ts';
import { GivenWords } from './given-words.ts';
import { Grid } from './grid.ts';
import { READING } from './lineup.ts';

const NONE = -1;
/** So many pairs such as Mary Ann are also heard as one word, to meet Marianne. Each costs as much as a new word. */
const MOST_JOINED = 3000;

/**
 * The fields of a given: its first two words and those as one, or NONE; the key of all its words run together, where it
 * has several; and for one of just two words, the key of the second one's first letter, or else 0.
 */
const [FIRST, SECOND, JOINED, WHOLE, PAIR_LETTER] = [0, 1, 2, 3, 4];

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
  readonly #givens: Grid;
  /** By word: the key of all the words with its first letter, and the key by which it seeks initials, or they the words. */
  readonly #startsSo: number[];
  readonly #byLetter: number[];
  readonly #anyone: number;
  readonly #noOne: number;
  readonly #isFuzzy: boolean;

  constructor(enrolment: Enrolment, readings: Grid, progress: Reporter['progress']) {
    const {
      matcher,
      givens: { values: texts },
    } = enrolment;
    const words = new GivenWords(matcher);
    const givens = new Grid(PAIR_LETTER + 1, texts.length);
    this.#givens = givens;
    this.words = words;
    this.#isFuzzy = matcher.isFuzzy;
    const isPair = this.#readWords(enrolment, readings, progress);
    const keyOf = (text: string): number => asFirst(words.keys.add(text));
    this.#startsSo = words.keyOf.map((_, word) => keyOf(`${words.firstLetter(word)}*`));
    this.#byLetter = this.#startsSo.map((key, word) =>
      words.spelling(word).length === 1 ? key : keyOf(words.firstLetter(word)),
    );
    this.#anyone = keyOf('*');
    this.#noOne = keyOf('');
    // These come last, so that the keys which are asked for most are close together.
    texts.forEach((text, given) => {
      const second = this.second(given);
      if (second !== NONE) givens.set(given, WHOLE, keyOf(foldKey(text)));
      if (isPair[given]) givens.set(given, PAIR_LETTER, this.#startsSo[second] as number);
    });
    this.count = asFirst(words.keys.values.length);
  }

  /** Gives 1 for each given of just two words. */
  #readWords(
    { names, givens: { values: texts } }: Enrolment,
    readings: Grid,
    progress: Reporter['progress'],
  ): Uint8Array {
    const [words, givens] = [this.words, this.#givens];
    const [isPair, isAsWritten] = [new Uint8Array(texts.length), new Uint8Array(texts.length)];
    for (let row = 0; row < readings.size; row++)
      if (!readings.get(row, READING.isRearranged)) isAsWritten[readings.get(row, READING.given)] = 1;
    const setWord = (given: number, field: number, text: string | undefined, isHeard: boolean): void => {
      const word = text === undefined ? NONE : words.add(text);
      givens.set(given, field, word);
      if (isHeard && word !== NONE) words.hear(word);
    };
    let joined = 0;
    texts.forEach((text, given) => {
      progress('reading given names', given, texts.length);
      const [first, second, third] = splitForenames(text).filter(foldKey);
      // Most rearranged readings have a surname here, which is not worth hearing as a given name.
      const isGiven =
        this.#isFuzzy && first !== undefined && (isAsWritten[given] === 1 || names.knownAs(first).given);
      const hasSecond =
        this.#isFuzzy && isAsWritten[given] === 1 && second !== undefined && second.length > 1;
      const isJoined = hasSecond && !third && first?.length !== 1 && joined++ < MOST_JOINED;
      setWord(given, FIRST, first, isGiven);
      setWord(given, SECOND, second, hasSecond);
      setWord(given, JOINED, isJoined ? first + second : undefined, true);
      isPair[given] = Number(second !== undefined && !third);
    });
    return isPair;
  }

  /** The number of a given's first word, or a negative one. */
  first(given: number): number {
    return this.#givens.get(given, FIRST);
  }

  second(given: number): number {
    return this.#givens.get(given, SECOND);
  }

  /** False for John Paul and John Peter. Most of a crowd differs so, and numbers show it far sooner than the matcher. */
  mayAgree(a: number, b: number): boolean {
    const givens = this.#givens;
    const one = givens.get(a, PAIR_LETTER);
    const other = givens.get(b, PAIR_LETTER);
    if (one === 0 || other === 0 || givens.get(a, WHOLE) === givens.get(b, WHOLE)) return true;
    const x = this.second(a);
    const y = this.second(b);
    if (this.#byLetter[x] === one || this.#byLetter[y] === other) return one === other;
    return (this.words.near[x] as number[]).includes(this.words.keyOf[y] as number);
  }

  /** Writes the keys that a given is filed under, five at most, and returns where they end. */
  stored(given: number, keys: Int32Array, start: number): number {
    const { keyOf } = this.words;
    const first = this.first(given);
    let end = start;
    keys[end++] = this.#anyone;
    keys[end++] = this.plainKey(given);
    if (first !== NONE) keys[end++] = this.#startsSo[first] as number;
    const second = this.second(given);
    if (second === NONE) return end;
    keys[end++] = this.#givens.get(given, WHOLE);
    if (this.#isFuzzy) keys[end++] = asSecond(keyOf[second] as number);
    return end;
  }

  /** The key of its first word alone. */
  plainKey(given: number): number {
    const first = this.first(given);
    return first === NONE ? this.#noOne : asFirst(this.words.keyOf[first] as number);
  }

  /** Calls `look` with each key that a given seeks, if `isUsed` is not 0 for it. */
  seek(given: number, isUsed: Int32Array, look: (key: number) => void): void {
    const first = this.first(given);
    look(first === NONE ? this.#anyone : this.#noOne);
    if (first === NONE) return;
    look(this.#byLetter[first] as number);
    for (const key of this.words.near[first] as number[]) {
      if (isUsed[asFirst(key)]) look(asFirst(key));
      if (isUsed[asSecond(key)]) look(asSecond(key));
    }
    const second = this.second(given);
    if (second === NONE) return;
    look(this.#givens.get(given, WHOLE));
    if (!this.#isFuzzy) return;
    for (const key of this.words.near[second] as number[]) if (isUsed[asFirst(key)]) look(asFirst(key));
    const joined = this.#givens.get(given, JOINED);
    if (joined !== NONE) for (const key of this.words.near[joined] as number[]) look(asFirst(key));
  }
}
