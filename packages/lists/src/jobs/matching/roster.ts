import {
  asMatch,
  bestOfReadings,
  type Marks,
  type NameOf,
  type PartComparer,
  READING_KINDS,
  type ReadingKind,
  type Step,
} from '@litesets/match';
import { ENTRY, type Enrolment, type Reading } from './enrolment.ts';
import type { Grid } from './grid.ts';
import { type Mention, partsOf } from './mention.ts';
import { partsByNumber, weighing } from './numbered-parts.ts';

const AS_PARSED = READING_KINDS[0] as ReadingKind;
/** Pairs that are remembered, for each entry. */
const ROOM = 8;

/** The entries of a finished enrolment, ready to be compared. */
export class Roster {
  readonly size: number;
  readonly enrolment: Enrolment;
  /** Its steps have no reasons. */
  readonly parts: PartComparer<number, number>;
  readonly #partsWithReasons: PartComparer<number, number>;
  readonly #entries: Grid;

  constructor(enrolment: Enrolment) {
    enrolment.close();
    this.enrolment = enrolment;
    this.#entries = enrolment.entries;
    this.size = enrolment.entries.size;
    this.#partsWithReasons = partsByNumber(enrolment.matcher, enrolment.surnames, enrolment.givens);
    this.parts = weighing(this.#partsWithReasons, this.size * ROOM);
  }

  /** Whether its row names other people too. */
  isShared(entry: number): boolean {
    return this.#entries.get(entry, ENTRY.isShared) === 1;
  }

  scope(entry: number): number {
    return this.#entries.get(entry, ENTRY.scope);
  }

  textHash(entry: number): number {
    return this.#entries.get(entry, ENTRY.textHash);
  }

  marks(entry: number): Marks {
    return this.enrolment.marks[this.#entries.get(entry, ENTRY.marks)] as Marks;
  }

  /** Made anew each time, which costs less than to keep millions. */
  name(entry: number): NameOf<number, number> {
    const entries = this.#entries;
    const { generation, sex } = this.marks(entry);
    const first = {
      kind: AS_PARSED,
      surname: entries.get(entry, ENTRY.surname),
      given: entries.get(entry, ENTRY.given),
    };
    const further = entries.get(entry, ENTRY.further);
    const readings: NameOf<number, number>['readings'] =
      further === 0 ? [first] : [first, ...(this.enrolment.further[further] as Reading[])];
    return { generation, sex, spouse: '', readings };
  }

  /** How well two entries match, if they do. */
  compare(a: number, b: number): Step | undefined {
    return this.#compareBy(this.parts, a, b);
  }

  /** As `compare`, with the reasons. */
  explain(a: number, b: number): Step | undefined {
    return this.#compareBy(this.#partsWithReasons, a, b);
  }

  #compareBy(parts: PartComparer<number, number>, a: number, b: number): Step | undefined {
    const isSameText = this.textHash(a) === this.textHash(b) && this.#written(a) === this.#written(b);
    return asMatch(bestOfReadings(parts, this.name(a), this.name(b)), isSameText);
  }

  #written(entry: number): string {
    return partsOf(this.enrolment.mentions[entry] as Mention).written;
  }
}
