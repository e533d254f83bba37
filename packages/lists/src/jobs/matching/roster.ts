import {
  type AnalysedName,
  type AnalysedReading,
  type Given,
  type Matcher,
  type Names,
  READING_KINDS,
  type Step,
  type Surname,
} from '@litesets/names';
import { type Mention, partsOf } from './mention.ts';
import { Texts } from './texts.ts';

/**
 * Distinct mentions, called entries, and their readings, as numbers in columns. Each surname and each run of given
 * names is analysed once, and an entry becomes an object only if it is ever compared.
 */
export class Roster {
  readonly names: Names;
  readonly matcher: Matcher;
  readonly isFuzzy: boolean;
  readonly surnames = new Texts();
  readonly givens = new Texts();
  readonly scopes = new Texts();
  /** By reading. Those of an entry stand together, the parser's first. */
  readonly readings = {
    entry: [] as number[],
    kind: [] as number[],
    surname: [] as number[],
    given: [] as number[],
  };
  /** By entry. */
  readonly scopeOf: number[] = [];
  readonly #mentions: Mention[] = [];
  readonly #firstReadings: number[] = [0];
  readonly #names: (AnalysedName | undefined)[] = [];
  readonly #surnameObjects: (Surname | undefined)[] = [];
  readonly #givenObjects: (Given | undefined)[] = [];
  readonly #shared = new Set<number>();

  constructor(names: Names, isFuzzy = false) {
    this.matcher = names.createMatcher({ fuzzy: isFuzzy });
    this.isFuzzy = isFuzzy;
    this.names = names;
  }

  get size(): number {
    return this.#mentions.length;
  }

  /** Gives the entry of each mention. Equal mentions are one entry only within a call. */
  enrol(pages: Iterable<Mention[]>, settle: (scope: string) => string): number[] {
    const start = this.size;
    const known = new Texts();
    const entries: number[] = [];
    for (const page of pages) {
      for (const mention of page) {
        const entry = start + known.add(mention);
        if (entry === this.size) this.#add(mention, settle);
        entries.push(entry);
      }
    }
    return entries;
  }

  #add(mention: Mention, settle: (scope: string) => string): void {
    const { scope, isShared, readings } = partsOf(mention);
    const entry = this.#mentions.push(mention) - 1;
    this.scopeOf.push(this.scopes.add(scope && settle(scope)));
    if (isShared) this.#shared.add(entry);
    for (let start = 0; start < readings.length; ) {
      const surnameEnd = readings.indexOf('\t', start);
      const end = readings.indexOf('\t', surnameEnd + 1);
      const surname = this.surnames.add(readings, start + 1, surnameEnd);
      const given = this.givens.add(readings, surnameEnd + 1, end);
      this.readings.entry.push(entry);
      this.readings.kind.push(Number(readings[start]));
      start = end + 1;
      this.readings.surname.push(surname);
      this.readings.given.push(given);
      // Filled in order, because an array with gaps becomes a slow dictionary.
      if (surname === this.#surnameObjects.length) this.#surnameObjects.push(undefined);
      if (given === this.#givenObjects.length) this.#givenObjects.push(undefined);
    }
    this.#firstReadings.push(this.readings.entry.length);
    this.#names.push(undefined);
  }

  /** Whether its row names other people too. */
  isShared(entry: number): boolean {
    return this.#shared.has(entry);
  }

  surname(number: number): Surname {
    this.#surnameObjects[number] ??= this.matcher.surname(this.surnames.values[number] as string);
    return this.#surnameObjects[number];
  }

  given(number: number): Given {
    this.#givenObjects[number] ??= this.matcher.given(this.givens.values[number] as string);
    return this.#givenObjects[number];
  }

  name(entry: number): AnalysedName {
    this.#names[entry] ??= this.#analyse(entry);
    return this.#names[entry];
  }

  compare(a: number, b: number): Step | undefined {
    return this.matcher.compare(this.name(a), this.name(b));
  }

  #analyse(entry: number): AnalysedName {
    const { written, generation, sex } = partsOf(this.#mentions[entry] as Mention);
    const { kind, surname, given } = this.readings;
    const first = this.#firstReadings[entry] as number;
    const readings = kind.slice(first, this.#firstReadings[entry + 1]).map(
      (number, index): AnalysedReading => ({
        kind: READING_KINDS[number] as AnalysedReading['kind'],
        surname: this.surname(surname[first + index] as number),
        given: this.given(given[first + index] as number),
      }),
    );
    return { name: written, generation, sex, readings: readings as AnalysedName['readings'] };
  }
}
