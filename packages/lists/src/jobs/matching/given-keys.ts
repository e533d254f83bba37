import { foldKey } from '@litesets/clean';
import type { Reporter } from '../../job.ts';
import { Bins } from './bins.ts';
import type { Enrolment } from './enrolment.ts';
import { NONE, splitRuns } from './given-runs.ts';
import { GivenWords } from './given-words.ts';
import type { Grid } from './grid.ts';
import { READING } from './lineup.ts';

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
  readonly #readings: Grid;
  /** By word: the key of all the words with its first letter, and the key by which it seeks initials, or they the words. */
  readonly #startsSo: number[];
  readonly #byLetter: number[];
  /** By word: the keys of the words that agree with it. */
  readonly #near: Bins;
  readonly #anyone: number;
  readonly #noOne: number;
  readonly #isFuzzy: boolean;

  /** Fills in the fields of `readings` that tell of their given names. */
  constructor(enrolment: Enrolment, readings: Grid, progress: Reporter['progress']) {
    const { matcher, givens } = enrolment;
    const words = new GivenWords(matcher);
    this.#readings = readings;
    this.words = words;
    this.#isFuzzy = matcher.isFuzzy;
    const { first, second, joined, isPair } = splitRuns(enrolment, readings, words, progress);
    const keyOf = (text: string): number => asFirst(words.keys.add(text));
    this.#startsSo = words.keyOf.map((_, word) => keyOf(`${words.firstLetter(word)}*`));
    this.#byLetter = this.#startsSo.map((key, word) =>
      words.spelling(word).length === 1 ? key : keyOf(words.firstLetter(word)),
    );
    this.#near = new Bins(
      words.near.flatMap((keys, word) => keys.map(() => word)),
      words.near.length,
      words.near.flat(),
    );
    this.#anyone = keyOf('*');
    this.#noOne = keyOf('');
    // These come last, so that the keys which are asked for most are close together.
    const whole = second.map((word, given) =>
      word === NONE ? 0 : keyOf(foldKey(givens.values[given] as string)),
    );
    this.count = asFirst(words.keys.values.length);
    for (let row = 0; row < readings.size; row++) {
      const given = readings.get(row, READING.given);
      readings.set(row, READING.first, first[given] as number);
      readings.set(row, READING.second, second[given] as number);
      readings.set(row, READING.joined, joined[given] as number);
      readings.set(row, READING.whole, whole[given] as number);
      if (isPair[given])
        readings.set(row, READING.pairLetter, this.#startsSo[second[given] as number] as number);
    }
  }

  /** False for John Paul and John Peter. Most of a crowd differs so, and numbers show it far sooner than the matcher. */
  mayAgree(a: number, b: number): boolean {
    const readings = this.#readings;
    const one = readings.get(a, READING.pairLetter);
    const other = readings.get(b, READING.pairLetter);
    if (one === 0 || other === 0 || readings.get(a, READING.whole) === readings.get(b, READING.whole))
      return true;
    const x = readings.get(a, READING.second);
    const y = readings.get(b, READING.second);
    if (this.#byLetter[x] === one || this.#byLetter[y] === other) return one === other;
    return this.#near.has(x, this.words.keyOf[y] as number);
  }

  /** Writes the keys that a reading is filed under, five at most, and returns where they end. */
  stored(reading: number, keys: Int32Array, start: number): number {
    const { keyOf } = this.words;
    const first = this.#readings.get(reading, READING.first);
    let end = start;
    keys[end++] = this.#anyone;
    keys[end++] = this.plainKey(reading);
    if (first !== NONE) keys[end++] = this.#startsSo[first] as number;
    const second = this.#readings.get(reading, READING.second);
    if (second === NONE) return end;
    keys[end++] = this.#readings.get(reading, READING.whole);
    if (this.#isFuzzy) keys[end++] = asSecond(keyOf[second] as number);
    return end;
  }

  /** The key of its first word alone. */
  plainKey(reading: number): number {
    const first = this.#readings.get(reading, READING.first);
    return first === NONE ? this.#noOne : asFirst(this.words.keyOf[first] as number);
  }

  /** Calls `look` with each key that a reading seeks, if `isUsed` is not 0 for it. */
  seek(reading: number, isUsed: Int32Array, look: (key: number) => void): void {
    const first = this.#readings.get(reading, READING.first);
    look(first === NONE ? this.#anyone : this.#noOne);
    if (first === NONE) return;
    look(this.#byLetter[first] as number);
    this.#seekNear(first, this.#isFuzzy, isUsed, look);
    const second = this.#readings.get(reading, READING.second);
    if (second === NONE) return;
    look(this.#readings.get(reading, READING.whole));
    if (!this.#isFuzzy) return;
    this.#seekNear(second, false, isUsed, look);
    const joined = this.#readings.get(reading, READING.joined);
    if (joined !== NONE) this.#seekNear(joined, false, isUsed, look);
  }

  #seekNear(word: number, mayBeSecond: boolean, isUsed: Int32Array, look: (key: number) => void): void {
    const near = this.#near;
    for (let at = near.start(word), end = near.start(word + 1); at < end; at++) {
      const key = near.items[at] as number;
      if (isUsed[asFirst(key)]) look(asFirst(key));
      if (mayBeSecond && isUsed[asSecond(key)]) look(asSecond(key));
    }
  }
}
