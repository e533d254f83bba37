import {
  type Given,
  type Marks,
  type Matcher,
  type Names,
  READING_KINDS,
  type ReadingKind,
  type ReadingOf,
  type Surname,
} from '@litesets/names';
import { Grid, memoised } from './grid.ts';
import { type Mention, partsOf } from './mention.ts';
import { Analysed } from './numbered-parts.ts';
import { hashOf, Texts } from './texts.ts';

/** The fields of an entry. Its surname and given names are those of the parser's reading. */
export const ENTRY = {
  surname: 0,
  given: 1,
  marks: 2,
  scope: 3,
  isShared: 4,
  textHash: 5,
  further: 6,
} as const;
/** The fields of a rearranged reading that waits, with the place of its given names in its mention. */
const WAITING = { entry: 0, kind: 1, surname: 2, start: 3, end: 4 } as const;

export type Reading = ReadingOf<number, number>;

/** Gathers distinct mentions, called entries, as numbers. Each surname and each run of given names is kept once. */
export class Enrolment {
  readonly names: Names;
  readonly matcher: Matcher;
  readonly surnames: Analysed<Surname>;
  readonly givens: Analysed<Given>;
  readonly scopes = new Texts();
  readonly marks: Marks[] = [];
  readonly entries = new Grid(Object.keys(ENTRY).length);
  readonly mentions: Mention[] = [];
  /** The readings after the parser's. Most entries have none, and share the first list. */
  readonly further: Reading[][] = [[]];
  readonly #markTexts = new Texts();
  #waiting = new Grid(Object.keys(WAITING).length);
  #waitingSurnames = new Texts();

  constructor(names: Names, isFuzzy = false) {
    const matcher = names.createMatcher({ fuzzy: isFuzzy });
    this.names = names;
    this.matcher = matcher;
    this.surnames = new Analysed((text) => matcher.surname(text));
    this.givens = new Analysed((text) => matcher.given(text));
  }

  /** Gives the entry of each mention. Equal mentions are one entry only within a call. */
  enrol(pages: Iterable<Mention[]>, settle: (scope: string) => string): number[] {
    const start = this.entries.size;
    const known = new Texts();
    const entries: number[] = [];
    for (const page of pages) {
      for (const mention of page) {
        const entry = start + known.add(mention);
        if (entry === this.entries.size) this.#add(mention, settle);
        entries.push(entry);
      }
    }
    return entries;
  }

  #add(mention: Mention, settle: (scope: string) => string): void {
    const { scope, isShared, generation, sex, readings, written } = partsOf(mention);
    const { entries } = this;
    const entry = entries.addRow();
    const marks = this.#markTexts.add(generation || sex ? `${generation} ${sex}` : '');
    this.marks[marks] ??= { generation, sex };
    this.mentions.push(mention);
    entries.set(entry, ENTRY.marks, marks);
    entries.set(entry, ENTRY.scope, this.scopes.add(scope && settle(scope)));
    entries.set(entry, ENTRY.isShared, Number(isShared));
    entries.set(entry, ENTRY.textHash, hashOf(written));
    const offset = mention.length - written.length - readings.length - 1;
    for (let start = 0, end = 0; start < readings.length; start = end + 1) {
      const tab = readings.indexOf('\t', start);
      end = readings.indexOf('\t', tab + 1);
      const number = Number(readings[start]);
      const kind = READING_KINDS[number] as ReadingKind;
      if (kind.isRearranged) {
        const waiting = this.#waiting;
        const row = waiting.addRow();
        waiting.set(row, WAITING.entry, entry);
        waiting.set(row, WAITING.kind, number);
        waiting.set(row, WAITING.surname, this.#waitingSurnames.add(readings, start + 1, tab));
        waiting.set(row, WAITING.start, offset + tab + 1);
        waiting.set(row, WAITING.end, offset + end);
        continue;
      }
      const surname = this.surnames.add(readings, start + 1, tab);
      const given = this.givens.add(readings, tab + 1, end);
      if (start > 0) this.#addFurther(entry, { kind, surname, given });
      else {
        entries.set(entry, ENTRY.surname, surname);
        entries.set(entry, ENTRY.given, given);
      }
    }
  }

  #addFurther(entry: number, reading: Reading): void {
    const list = this.entries.get(entry, ENTRY.further);
    if (list > 0) this.further[list]?.push(reading);
    else this.entries.set(entry, ENTRY.further, this.further.push([reading]) - 1);
  }

  /**
   * Call it after the last `enrol`. A rearranged reading counts only against that very surname as someone wrote it, so
   * those whose surname nobody has are left out. They are about half of all readings.
   */
  close(): void {
    const [waiting, { values: texts }] = [this.#waiting, this.#waitingSurnames];
    [this.#waiting, this.#waitingSurnames] = [new Grid(0), new Texts()];
    if (waiting.size === 0) return;
    const { surnames, matcher } = this;
    const written = new Set(surnames.values.map((_, surname) => surnames.get(surname).keys.whole));
    const isWritten = memoised(texts.length, (text) =>
      Number(written.has(matcher.surname(texts[text] as string).keys.whole)),
    );
    for (let row = 0; row < waiting.size; row++) {
      const text = waiting.get(row, WAITING.surname);
      if (!isWritten(text)) continue;
      const entry = waiting.get(row, WAITING.entry);
      this.#addFurther(entry, {
        kind: READING_KINDS[waiting.get(row, WAITING.kind)] as ReadingKind,
        surname: surnames.add(texts[text] as string),
        given: this.givens.add(
          this.mentions[entry] as Mention,
          waiting.get(row, WAITING.start),
          waiting.get(row, WAITING.end),
        ),
      });
    }
  }
}
