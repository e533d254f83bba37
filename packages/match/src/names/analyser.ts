import type { Knowledge } from '@litesets/names/lexicon/knowledge';
import type { Name, ParsedName } from '@litesets/names/types';
import { type AnalysedName, type AnalysedReading, Given, kept, Surname, Words } from './analysis.ts';
import {
  isPlausible,
  type PlainReading,
  type ReadingKind,
  readName,
  rearranged,
  SECOND_READING,
} from './reading-kinds.ts';
import { asSurnameAlone } from './readings.ts';

/** Reads names for comparing. Each distinct surname and given name is analysed once. */
export class Analyser {
  protected readonly knowledge: Knowledge;
  readonly isFuzzy: boolean;
  readonly #words: Words;
  readonly #surnames = new Map<string, Surname>();
  readonly #givens = new Map<string, Given>();

  constructor(knowledge: Knowledge, isFuzzy: boolean) {
    this.knowledge = knowledge;
    this.isFuzzy = isFuzzy;
    this.#words = new Words(knowledge);
  }

  /** A new object, which the matcher does not keep. */
  surname(text: string): Surname {
    return new Surname(this.#words, text);
  }

  given(text: string): Given {
    return new Given(this.#words, text);
  }

  /** The same text gives the same `Surname` or `Given`, for as long as the matcher lives. `parsed` saves parsing it again. */
  analyseRecord(name: Name, parsed?: ParsedName): AnalysedName {
    const { written, generation, sex, spouse, readings } = readName(
      this.knowledge,
      name,
      this.isFuzzy,
      parsed,
    );
    const first = readings[0] as PlainReading;
    const further = this.isFuzzy ? rearranged(first.surname, first.given) : [];
    const all = [...readings, ...further.filter((reading) => isPlausible(this.knowledge, reading))].map(
      ({ kind, surname, given }) => this.#toReading(kind, surname, given),
    );
    return { name: written, generation, sex, spouse, readings: all as AnalysedName['readings'] };
  }

  /** For text that may also be a surname alone, as a query may. */
  analyse(name: Name): AnalysedName {
    const analysed = this.analyseRecord(name);
    for (const { surname } of asSurnameAlone(this.knowledge, name))
      analysed.readings.push(this.#toReading(SECOND_READING, surname, ''));
    return analysed;
  }

  #toReading(kind: ReadingKind, surname: string, given: string): AnalysedReading {
    return {
      kind,
      surname: kept(this.#surnames, surname, () => this.surname(surname)),
      given: kept(this.#givens, given, () => this.given(given)),
    };
  }
}
