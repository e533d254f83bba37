import {
  type Given,
  type Marks,
  type Matcher,
  type Names,
  type PlainReading,
  READING_KINDS,
  type ReadingKind,
  type ReadingOf,
  type Surname,
} from '@litesets/match';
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

  constructor(names: Names, isFuzzy = false) {
    const matcher = names.createMatcher({ fuzzy: isFuzzy });
    this.names = names;
    this.matcher = matcher;
    this.surnames = new Analysed((text) => matcher.surname(text));
    this.givens = new Analysed((text) => matcher.given(text));
  }

  /** For one list: a function that gives the entry of a mention. Equal mentions are one entry only within a list. */
  open(settle: (scope: string) => string): (mention: Mention) => number {
    const start = this.entries.size;
    const known = new Texts();
    return (mention) => {
      const entry = start + known.add(mention);
      if (entry === this.entries.size) this.#add(mention, settle);
      return entry;
    };
  }

  #add(mention: Mention, settle: (scope: string) => string): void {
    const { scope, isShared, generation, sex, readings, written } = partsOf(mention);
    const { entries } = this;
    const entry = entries.addRow();
    const marks = this.#markTexts.add(generation || sex ? `${generation} ${sex}` : '');
    this.marks[marks] ??= { generation, sex, spouse: '' };
    this.mentions.push(mention);
    entries.set(entry, ENTRY.marks, marks);
    entries.set(entry, ENTRY.scope, this.scopes.add(scope && settle(scope)));
    entries.set(entry, ENTRY.isShared, Number(isShared));
    entries.set(entry, ENTRY.textHash, hashOf(written));
    for (let start = 0, end = 0; start < readings.length; start = end + 1) {
      const tab = readings.indexOf('\t', start);
      end = readings.indexOf('\t', tab + 1);
      const kind = READING_KINDS[Number(readings[start])] as ReadingKind;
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
   * Call it after the last mention. A rearranged reading counts only against that very surname as someone wrote it, so
   * those whose surname nobody has are left out. They are about half of all readings.
   */
  close(): void {
    const { entries, surnames, givens, matcher } = this;
    if (!matcher.isFuzzy) return;
    const written = new Set(surnames.values.map((_, surname) => surnames.get(surname).keys.whole));
    const judged = new Map<string, boolean>();
    function isWritten({ surname }: PlainReading): boolean {
      const answer = judged.get(surname) ?? written.has(matcher.surname(surname).keys.whole);
      if (!surname.includes(' ')) judged.set(surname, answer);
      return answer;
    }
    const holdsSurname = memoised(givens.values.length, (given) =>
      Number(matcher.rearrange('', givens.values[given] as string).some(isWritten)),
    );
    for (let entry = 0; entry < entries.size; entry++) {
      const given = entries.get(entry, ENTRY.given);
      if (!holdsSurname(given)) continue;
      const surname = surnames.values[entries.get(entry, ENTRY.surname)] as string;
      for (const reading of matcher.rearrange(surname, givens.values[given] as string).filter(isWritten))
        this.#addFurther(entry, {
          kind: READING_KINDS[reading.kind] as ReadingKind,
          surname: surnames.add(reading.surname),
          given: givens.add(reading.given),
        });
    }
  }
}
